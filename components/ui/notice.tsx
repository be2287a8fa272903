import type { ReactNode } from "react";

const TONES = {
  neutral: "border-edge bg-sunken",
  info: "border-info bg-info-soft",
  good: "border-good bg-good-soft",
  warn: "border-warn bg-warn-soft",
  bad: "border-bad bg-bad-soft",
};

export type Tone = keyof typeof TONES;

interface NoticeProps {
  tone?: Tone;
  title?: ReactNode;
  /** For a notice that appears after an action. */
  role?: "status" | "alert";
  className?: string;
  children?: ReactNode;
}

export function Notice({ tone = "info", title, role, className = "", children }: NoticeProps): ReactNode {
  return (
    <div role={role} className={`space-y-1 rounded-e-md border-s-4 px-4 py-3 ${TONES[tone]} ${className}`}>
      {title && <p className="font-bold">{title}</p>}
      {children && <div className="max-w-3xl space-y-2">{children}</div>}
    </div>
  );
}
