// The page of count.html, which scripts/build-offline.ts makes.
import { Counter } from "../count/counter.tsx";
import { show, startWorker } from "./show.tsx";

show(() => <Counter caption="Winnerset, offline" startWorker={startWorker} />);
