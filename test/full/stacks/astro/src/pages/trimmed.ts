import { handler } from "bulmakit/server";
import { assets } from "../assets.js";
import { Home } from "../home.js";

export const GET = handler(() => Home(assets));
