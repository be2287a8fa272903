// The page of count.html, which scripts/build-offline.ts makes.
import { t } from "@/lib/language/translate.ts";
import { Counter } from "../count/counter.tsx";
import { show, startWorker } from "./show.tsx";

show(
  () => t("counter.title"),
  () => <Counter caption={t("offline.caption")} startWorker={startWorker} />,
);
