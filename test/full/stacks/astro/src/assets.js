import { LocalAssets } from "bulmakit";
import trimmed from "../assets/trimmed.json";

export const assets = LocalAssets("/assets", trimmed);
