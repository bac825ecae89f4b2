import { describe } from "vitest";
import { adminSuite } from "../adapters/admin/suite/suite.js";

describe("on PostgreSQL", () => adminSuite("postgres"));
