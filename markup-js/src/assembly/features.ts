import { alignment } from "../features/alignment";
import { direction } from "../features/direction";
import type { Feature } from "../features/feature";

export const FEATURES = [alignment, direction] as const satisfies readonly Feature[];
