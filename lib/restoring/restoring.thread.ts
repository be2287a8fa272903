import { serveTasks } from "../elections/compute/serve-tasks.ts";
import { readSignedBundle } from "./signed-bundle.ts";

export default serveTasks({ readSignedBundle });
