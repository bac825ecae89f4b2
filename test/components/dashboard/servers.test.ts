import { render } from "bulmakit";
import { csvResponse, readForm, readSelection } from "bulmakit/dashboard";
import { send } from "bulmakit/server";
import express from "express";
import Fastify from "fastify";
import { describe, expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { listen } from "../../support/listen.js";

const form = {
  schema: z.object({ name: z.string(), days: z.array(z.number()) }),
  fields: { name: {}, days: { type: "checkboxes", options: [...Array(30).keys()] } },
};
const table = { label: "T", columns: [{ key: "state", label: "State", filter: ["a"] }] };

async function answer(request, response) {
  if (request.method === "GET") return send(response, csvResponse(table, [{ state: "a" }]));
  const result = request.url.includes("?")
    ? await readSelection(table, request)
    : await readForm(form, request, { maxBytes: 1000 }).catch((error) => error.status);
  return send(response, Response.json(result.value ?? result));
}

async function fastify() {
  const app = Fastify().all("/", answer);
  app.addContentTypeParser("application/x-www-form-urlencoded", (request, body, done) => done(null));
  await app.ready();
  return app.routing;
}

describe.each([
  ["node:http", () => answer],
  ["Express", () => express().use(answer)],
  ["Express with a body parser", () => express().use(express.urlencoded({ extended: true }), answer)],
  ["Fastify", fastify],
])("in a route of %s", (_, make) => {
  it("a form and a selection are read, and an export is sent", async () => {
    const server = await listen(await make());
    onTestFinished(server.close);
    const post = async (path, body) =>
      (await fetch(server.origin + path, { method: "POST", body: new URLSearchParams(body) })).json();
    const days = [...Array(25).keys()];
    expect(await post("/", `name=a,b&${days.map((day) => `days=${day}`).join("&")}`)).toEqual({ name: "a,b", days });
    expect(await post("/", `name=${"x".repeat(2000)}`)).toBe(413);
    expect(await post("/?state=a", "selected=1")).toMatchObject({ keys: ["1"], query: { filters: { state: "a" } } });
    expect(await (await fetch(server.origin)).text()).toBe("State\r\na\r\n");
  });
});

it("says so when given a parsed body, and words a missing value plainly", async () => {
  await expect(readForm(form, { name: "a" })).rejects.toThrow("read from the request itself");
  expect(render((await readForm(form, new URLSearchParams())).errors.name)).toBe("This is required.");
});
