import { describe } from "vitest";
import { initSuite } from "../adapters/cli/init-suite.js";

describe("a strange MariaDB database", () => initSuite("mysql"));
