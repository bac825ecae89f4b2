import node from "@astrojs/node";
import { defineConfig, passthroughImageService } from "astro/config";

export default defineConfig({
  output: "server",
  adapter: node({ mode: "standalone" }),
  // The usual service is native code, which cannot be bundled.
  image: { service: passthroughImageService() },
  vite: { ssr: { noExternal: true } },
});
