import type { APIRoute } from "astro";
import { LocalAssets } from "bulmakit";
import { handler } from "bulmakit/server";
import { Home } from "../home.js";

export const GET: APIRoute = handler(() => Home(LocalAssets("/assets")));

export const POST: APIRoute = handler(async (request) => `Hello, ${await request.text()}`);
