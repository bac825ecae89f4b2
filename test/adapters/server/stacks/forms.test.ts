import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fastifyMultipart from "@fastify/multipart";
import { readForm } from "bulmakit/dashboard";
import { handler } from "bulmakit/server";
import express from "express";
import fileUpload from "express-fileupload";
import express4 from "express4";
import { Hono } from "hono";
import multer from "multer";
import { afterAll, describe, expect, test } from "vitest";
import * as z from "zod";
import { start, startFastify } from "../servers.js";
import { clientFor, posting } from "./client.js";
import { STACKS } from "./stacks.js";

const days = [...Array(30).keys()];
const spec = {
  schema: z.looseObject({}),
  fields: {
    name: {},
    "note[text]": {},
    "sizes[]": { type: "checkboxes", options: ["s", "m"] },
    days: { type: "checkboxes", options: days },
    photo: { type: "file" },
  },
};
const TEXTS = [["name", "Lamp é"], ["note[text]", "a,b"], ["sizes[]", "m"], ...days.map((day) => ["days", day])];
const VALUES = { name: "Lamp é", "note[text]": "a,b", "sizes[]": ["m"], days };
const PHOTO = { name: "Café 写真.png", type: "image/png", bytes: [0, 255, 13, 10] };
const withPhoto = () =>
  posting([...TEXTS, ["photo", new File([new Uint8Array(PHOTO.bytes)], PHOTO.name, PHOTO)]], true);

/** What a browser posts for a file field that was left alone. */
async function withNoPhoto() {
  const { body, headers } = await posting([...TEXTS, ["photo", new File([], "none")]], true);
  const bytes = Buffer.from(body.toString().replace('filename="none"', 'filename=""'));
  return { method: "POST", body: bytes, headers: { ...headers, "content-length": bytes.length } };
}

async function read(request, form = spec) {
  try {
    const { photo, ...value } = (await readForm(form, request)).value;
    const bytes = photo && [...new Uint8Array(await photo.arrayBuffer())];
    return { ...value, photo: photo && { name: photo.name, type: photo.type, bytes } };
  } catch ({ status, message }) {
    return { status, message };
  }
}

describe.each(STACKS)("behind the parsers of $name", ({ start }) => {
  test.each(["/", "/route"])("values and files are read at %s", async (path) => {
    const route = async (request) => Response.json(await read(request));
    const ask = await start({ app: handler(route), route });
    const post = async (options) => JSON.parse((await ask(path, await options)).text);
    expect(await post(posting(TEXTS))).toEqual(VALUES);
    expect(await post(withPhoto())).toEqual({ ...VALUES, photo: PHOTO });
    expect(await post(withNoPhoto())).toEqual(VALUES);
    expect(await post(posting([]))).toEqual({ "sizes[]": [], days: [] });
  });
});

const folder = mkdtempSync(join(tmpdir(), "bulmakit-uploads-"));
afterAll(() => rmSync(folder, { recursive: true }));

const postTo = async (origin, options) => JSON.parse((await clientFor(origin)("/", await options)).text);

async function behind(middleware, options, { framework = express, form } = {}) {
  const app = framework().use(middleware, (request, response) => read(request, form).then((got) => response.json(got)));
  return postTo(await start(app), options);
}

async function behindFastify(settings, options) {
  const origin = await startFastify((app) =>
    app.register(fastifyMultipart, settings).post("/", (request) => read(request)),
  );
  return postTo(origin, options);
}

test.each([
  ["multer's single()", multer().single("photo")],
  ["multer's fields()", multer().fields([{ name: "photo" }])],
  ["multer with UTF-8 names", multer({ defParamCharset: "utf8" }).any()],
  ["multer on the disk", multer({ dest: folder }).array("photo")],
  ["express-fileupload", fileUpload()],
  ["express-fileupload on the disk", fileUpload({ useTempFiles: true, tempFileDir: folder })],
  ["express.raw()", express.raw({ type: "*/*" })],
])("a file is read behind %s", async (_, middleware) => {
  expect(await behind(middleware, withPhoto())).toEqual({ ...VALUES, photo: PHOTO });
  expect(await behind(middleware, withNoPhoto())).toEqual(VALUES);
});

test.each([
  ["express.urlencoded()", express.urlencoded({ extended: false })],
  ["express.text()", express.text({ type: "*/*" })],
])("values are read behind %s", async (_, middleware) => {
  expect(await behind(middleware, posting(TEXTS))).toEqual(VALUES);
});

test("@fastify/multipart gives the file, or an error if it has dropped the file's name", async () => {
  expect(await behindFastify({}, withPhoto())).toEqual({ ...VALUES, photo: PHOTO });
  const keyValues = { attachFieldsToBody: "keyValues" };
  expect(await behindFastify(keyValues, withNoPhoto())).toEqual(VALUES);
  expect((await behindFastify(keyValues, withPhoto())).message).toBe(
    'The field "photo" cannot be read: its file has lost its name. Give @fastify/multipart `attachFieldsToBody: true`, and not "keyValues".',
  );
});

test("what a parser has cut short is refused", async () => {
  const tooLarge = (name) => ({ status: 413, message: expect.stringContaining(`cut the field "${name}" short`) });
  expect(await behind(fileUpload({ limits: { fileSize: 2 } }), withPhoto())).toEqual(tooLarge("photo"));
  const settings = { attachFieldsToBody: true, limits: { fieldSize: 4 } };
  expect(await behindFastify(settings, withPhoto())).toEqual(tooLarge("name"));
});

test("a file that was sent elsewhere is an error only for a form that asks for it", async () => {
  const _handleFile = (_request, file, done) =>
    file.stream.resume().on("end", () => done(null, { key: "in a bucket" }));
  const elsewhere = multer({ storage: { _handleFile } }).any();
  expect((await behind(elsewhere, withPhoto())).message).toBe(
    'The field "photo" cannot be read: the upload middleware kept its file neither in memory nor on the disk.',
  );
  expect(await behind(elsewhere, withPhoto(), { form: { ...spec, fields: { name: {} } } })).toEqual({ name: "Lamp é" });
});

test("a body that something else took is an error, and never an empty form", async () => {
  const swallow = (request, _, next) => request.resume().on("end", next);
  const taken = { message: expect.stringContaining("has been read already") };
  expect(await behind(swallow, withPhoto())).toEqual(taken);
  expect(await behind([express4.json(), swallow], withPhoto(), { framework: express4 })).toEqual(taken);
  expect(await behind(express.text({ type: "*/*" }), withPhoto())).toEqual(taken);
  const hono = new Hono().post("/", async (c) => (await c.req.parseBody(), c.json(await read(c.req.raw))));
  expect(await (await hono.request("/", await withPhoto())).json()).toEqual(taken);
});

test("a compressed form is read only if a parser has decoded it", async () => {
  const { body, headers } = await posting(TEXTS);
  const options = {
    method: "POST",
    body: gzipSync(body),
    headers: { "content-type": headers["content-type"], "content-encoding": "gzip" },
  };
  expect(await behind(express.urlencoded({ extended: true }), options)).toEqual(VALUES);
  expect(await behind(express.json(), options)).toEqual({ status: 415, message: "The form is compressed." });
});
