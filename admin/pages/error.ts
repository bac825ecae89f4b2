import { ErrorLayout } from "../../components/dashboard/index.js";
import { asTag } from "../../core/index.js";
import { type RequestContext, say, type Word } from "../records/context.js";
import { barePage, page } from "./frame.js";
import { searchForm } from "./search.js";

const TITLES: Record<number, Word> = {
  401: "signInFirst",
  403: "forbidden",
  404: "notFound",
  409: "listChanged",
  500: "failed",
  503: "tookTooLong",
};

/** The shell asks the app's own functions, which may be what failed. */
export async function errorPage(context: RequestContext, status: number): Promise<Response> {
  // A search that was too slow is still there to be narrowed.
  const text = status === 503 && context.request.method === "GET" && context.url.searchParams.get("q");
  const layout = () =>
    ErrorLayout(status, say(context, TITLES[status] ?? "badRequest"), text && searchForm(context, text));
  const bare = () => barePage(context, layout().with(asTag("main")), { status });
  try {
    return await (context.user === undefined ? bare() : page(context, layout(), status));
  } catch {
    return bare();
  }
}
