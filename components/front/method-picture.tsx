import type { ReactNode } from "react";
import { t } from "@/lib/language/translate.ts";

const SEAT_COLOURS = ["fill-chart-1", "fill-chart-1", "fill-chart-1", "fill-chart-2", "fill-chart-3"];
const VOTERS_A_SEAT = 10;

/** Five blocks of ten voters, each above the seat that it earns. */
export function MethodPicture(): ReactNode {
  return (
    <figure className="card space-y-3">
      <svg viewBox="0 0 300 176" className="mx-auto w-full max-w-sm" aria-hidden="true">
        {SEAT_COLOURS.map((colour, column) => (
          <g key={column} transform={`translate(${30 + 60 * column})`} className={colour}>
            {Array.from({ length: VOTERS_A_SEAT }, (_, voter) => (
              <circle key={voter} cx={voter % 2 ? 9 : -9} cy={8 + 18 * Math.floor(voter / 2)} r="6.5" />
            ))}
            <path d="M0 96v16m-5-5 5 5 5-5" className="fill-none stroke-edge" strokeWidth="1.5" />
            <circle cy="134" r="11" />
            <path d="M-21 174v-6a19 19 0 0 1 19-19h4a19 19 0 0 1 19 19v6z" />
          </g>
        ))}
      </svg>
      <figcaption className="text-sm text-muted">{t("front.pictureCaption")}</figcaption>
    </figure>
  );
}
