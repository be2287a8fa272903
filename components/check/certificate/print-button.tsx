"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { t } from "@/lib/language/translate.ts";

export function PrintButton(): ReactNode {
  return (
    useHydrated() && (
      <Button type="button" onClick={() => print()}>
        {t("certificate.printButton")}
      </Button>
    )
  );
}
