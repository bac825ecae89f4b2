import { delegate } from "../../assets/delegate.client.js";
import { announceChange, keepInStep } from "../../assets/in-step.client.js";
import { fill } from "../../words/fill.js";
import { sizeText } from "../values/file-size.js";
import { isAccepted } from "../values/file-type.js";

const ZONE = ".bk-dropzone:has(input:enabled)";

/** Twice the size that it is shown at, for dense screens. */
const THUMBNAIL = 80;

/** The files that each input had before its dialog replaced them, and those that each list shows. */
const chosen = new WeakMap<Element, File[]>();

const filesOf = (input: HTMLInputElement) => [...(input.files ?? [])];
const isSame = (a: File, b?: File) => a.name === b?.name && a.size === b.size && a.lastModified === b.lastModified;

function partsOf(inside: Element) {
  const root = inside.closest(".bk-dropzone") as HTMLElement;
  const [zone, messages, list, template] = root.children as unknown as [Element, Element, Element, HTMLTemplateElement];
  return { input: zone.firstElementChild as HTMLInputElement, messages, list, template };
}

/** On a canvas, since a strict policy allows no `blob:` address. */
async function drawThumbnail(file: File, place: Element): Promise<void> {
  const picture = await createImageBitmap(file).catch(() => undefined);
  if (!picture) return;
  const { width, height } = picture;
  const side = Math.min(width, height);
  const canvas = Object.assign(document.createElement("canvas"), { width: THUMBNAIL, height: THUMBNAIL });
  const [left, top] = [(width - side) / 2, (height - side) / 2];
  canvas.getContext("2d")?.drawImage(picture, left, top, side, side, 0, 0, THUMBNAIL, THUMBNAIL);
  picture.close();
  place.replaceChildren(canvas);
}

/** One at a time, since a photo takes some 50 MB while it is open. */
let drawing = Promise.resolve();

function entryFor(file: File, { content, dataset }: HTMLTemplateElement): Node {
  const entry = document.importNode(content.firstElementChild as Element, true);
  const [picture, name, size, button] = entry.children as unknown as [Element, Element, Element, Element];
  name.textContent = file.name;
  size.textContent = sizeText(file.size, dataset.bkLocale);
  button.ariaLabel = fill(dataset.bkRemove ?? "", { name: file.name });
  if (file.type.startsWith("image/")) drawing = drawing.then(() => drawThumbnail(file, picture));
  return entry;
}

keepInStep(".bk-dropzone > template", (last) => {
  const { input, list, template } = partsOf(last);
  const [files, listed = []] = [filesOf(input), chosen.get(list)];
  input.nextElementSibling?.toggleAttribute("hidden", false);
  chosen.set(input, files).set(list, files);
  if (files.length !== list.children.length || !files.every((file, index) => isSame(file, listed[index])))
    list.replaceChildren(...files.map((file) => entryFor(file, template)));
});

function put(input: HTMLInputElement, files: File[]): void {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
  chosen.set(input, files);
}

/** Adds what fits, and names each file that does not. With no `multiple`, a new file takes the place of the old one. */
function add(inside: Element, offered: File[], folders: File[] = []): void {
  const { input, messages, template } = partsOf(inside);
  const { bkMaxBytes, bkMaxFiles, bkLocale, bkTooLarge = "", bkTooMany = "", bkWrongType = "" } = template.dataset;
  const before = chosen.get(input) ?? [];
  const files = input.multiple ? [...before] : [];
  const count = input.multiple ? Number(bkMaxFiles ?? Infinity) : 1;
  const refusalOf = (file: File) => {
    if (folders.includes(file) || !isAccepted(file, input.accept)) return bkWrongType;
    if (file.size > Number(bkMaxBytes)) return fill(bkTooLarge, { size: sizeText(Number(bkMaxBytes), bkLocale) });
    return files.length >= count ? fill(bkTooMany, { count }) : undefined;
  };
  messages.replaceChildren();
  for (const file of offered) {
    if (files.some((other) => isSame(file, other))) continue;
    const refusal = refusalOf(file);
    if (refusal === undefined) files.push(file);
    else messages.append(Object.assign(document.createElement("p"), { textContent: `${file.name}: ${refusal}` }));
  }
  put(input, files.length > 0 ? files : before);
}

// The dialog replaces all the files, also when it is cancelled. The first of its two events puts them back.
delegate("input", ".bk-dropzone input", (input: HTMLInputElement) => isOwnEvent || add(input, filesOf(input)), true);

let isOwnEvent = false;

function announce(input: HTMLInputElement): void {
  isOwnEvent = true;
  announceChange(input);
  isOwnEvent = false;
}

function take(zone: Element, event: Event, transfer: DataTransfer | null): void {
  const items = [...(transfer?.items ?? [])].filter(({ kind }) => kind === "file");
  if (items.length === 0) return;
  event.preventDefault();
  const files = items.map((item) => item.getAsFile() as File);
  // A folder comes as a file that cannot be read, which would fail the whole post.
  const folders = files.filter((_, index) => items[index]?.webkitGetAsEntry()?.isDirectory);
  add(zone, files, folders);
  announce(partsOf(zone).input);
}

delegate("click", `${ZONE} li button`, (button) => {
  const { input, list, messages } = partsOf(button);
  const place = [...list.children].indexOf(button.parentElement as Element);
  const rest = filesOf(input).filter((_, index) => index !== place);
  put(input, rest);
  messages.replaceChildren();
  announce(input);
  (list.children[Math.min(place, rest.length - 1)]?.querySelector("button") ?? input).focus();
});

/** The zone that has the focus or the pointer, or else the only one of the form that has the focus. */
function zoneForPaste(): Element | null | undefined {
  const zones = (document.activeElement?.closest("form") ?? document).querySelectorAll(ZONE);
  const only = zones.length === 1 && zones[0]?.checkVisibility() ? zones[0] : undefined;
  return document.querySelector(`${ZONE}:focus-within`) ?? document.querySelector(`${ZONE}:hover`) ?? only;
}

delegate("paste", "html", (_, event) => {
  const zone = zoneForPaste();
  // A spreadsheet's cells come as text and as a picture of them.
  const isForText = event.clipboardData?.types.includes("text/plain") && document.activeElement?.matches(":read-write");
  if (zone && !isForText) take(zone, event, event.clipboardData);
});

function markTarget(zone: Element | null): void {
  for (const one of document.querySelectorAll(".bk-dropzone")) one.toggleAttribute("data-bk-over", one === zone);
}

delegate("dragover", "html", (_, event) => {
  const target = event.target as Element;
  const zone = target.closest(ZONE);
  const { dataTransfer } = event;
  if (!dataTransfer?.types.includes("Files") || !document.querySelector(ZONE)) return;
  markTarget(zone);
  if (!zone && (event.defaultPrevented || target.matches("[type=file]"))) return;
  // A file that misses the zone would be opened in place of the form.
  event.preventDefault();
  dataTransfer.dropEffect = zone ? "copy" : "none";
});

delegate("dragleave", ZONE, () => markTarget(null));

delegate("drop", ZONE, (zone, event) => {
  markTarget(null);
  take(zone, event, event.dataTransfer);
});

delegate("reset", "form", (form) =>
  form.querySelectorAll(".bk-dropzone > .help").forEach((one) => one.replaceChildren()),
);
