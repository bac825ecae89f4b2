import { describe } from "vitest";
import { adminSuite } from "../adapters/admin/suite/suite.js";

describe("on MariaDB", () => adminSuite("mysql"));
