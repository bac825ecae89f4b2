export { Box } from "./box.js";
export { Button } from "./button.js";
export { Delete, Dismiss } from "./delete.js";
export { Icon, IconText } from "./icon.js";
export { Table, TableBody, TableContainer, TableFoot, TableHead, TableRow } from "./table.js";
export { Tag } from "./tag.js";
export { type HeadingLevel, Subtitle, Title } from "./title.js";
