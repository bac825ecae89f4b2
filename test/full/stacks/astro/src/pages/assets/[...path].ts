import type { APIRoute } from "astro";
import { serveAssets } from "bulmakit/server";
// Astro loads each route when it is first asked for, and a trimmed file may be asked for before any page.
import "../../assets.js";

export const GET: APIRoute = serveAssets;
