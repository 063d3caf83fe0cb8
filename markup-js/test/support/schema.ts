import { FEATURES } from "../../src/assembly/features";
import { defineSchema } from "../../src/document/schema";

defineSchema(FEATURES);
