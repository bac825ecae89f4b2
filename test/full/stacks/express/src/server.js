import { LocalAssets } from "bulmakit";
import { handler, serveAssets } from "bulmakit/server";
import express from "express";
import trimmed from "../assets/trimmed.json" with { type: "json" };
import { Home } from "./home.js";

const light = LocalAssets("/assets", trimmed);

express()
  .use("/assets", serveAssets)
  .get(
    "/",
    handler(() => Home(LocalAssets("/assets"))),
  )
  .get(
    "/trimmed",
    handler(() => Home(light)),
  )
  .listen(process.env.PORT, process.env.HOST);
