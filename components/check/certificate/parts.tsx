// What printed documents are made of: certificates and receipts.
import type { ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import { t } from "@/lib/language/translate.ts";
import "./print.css";

interface SheetProps {
  commission: string;
  /** Such as "Certificate of election". */
  kind: string;
  title: string;
  isDemo: boolean;
  children: ReactNode;
}

/** A framed document. Every printed page says which document it belongs to. */
export function Sheet({ commission, kind, title, isDemo, children }: SheetProps): ReactNode {
  return (
    <article className="sheet mx-auto max-w-4xl border-4 border-double border-edge bg-surface box-decoration-clone p-4 sm:p-12 print:max-w-none print:px-8 print:py-5">
      {/* A table's head is the one thing that every browser repeats on each page. */}
      <div className="print:table print:w-full print:table-fixed">
        <div className="hidden break-inside-avoid print:table-header-group">
          <p className="pb-3 text-center text-[8pt] text-muted">
            {kind}: <Name>{title}</Name>
          </p>
        </div>
        <div className="space-y-5 print:table-cell print:space-y-3">
          <div className="space-y-5 text-center print:space-y-2">
            <p className="text-sm font-semibold tracking-widest uppercase">
              <Name>{commission}</Name>
            </p>
            <h1 className="font-serif font-normal tracking-normal sm:text-5xl print:text-[26pt]">{kind}</h1>
            <p className="font-serif text-2xl text-balance print:text-[15pt]">
              <Name>{title}</Name>
            </p>
            {isDemo && <p className="font-semibold text-warn">{t("certificate.demo")}</p>}
            <hr className="mx-auto w-24 border-t-2 border-gold" />
          </div>
          {children}
        </div>
      </div>
    </article>
  );
}

/** A titled list of `Fact`s. Only a long one should be allowed to run over a page's end. */
export function Part({
  title,
  isLong,
  children,
}: {
  title: ReactNode;
  isLong?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <section className={`border-t pt-4 print:pt-2 ${isLong ? "" : "break-inside-avoid"}`}>
      <h2 className="mb-2 text-xs font-semibold tracking-widest text-muted uppercase print:mb-1 print:text-[8pt]">
        {title}
      </h2>
      <dl className="space-y-2 text-sm print:space-y-0.5 print:text-[9pt]">{children}</dl>
    </section>
  );
}

export function Fact({
  label,
  isLong,
  children,
}: {
  label: ReactNode;
  isLong?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={isLong ? "space-y-1" : "break-inside-avoid gap-4 sm:flex print:flex"}>
      <dt className={`font-semibold ${isLong ? "break-after-avoid" : "shrink-0 sm:w-36 print:w-28"}`}>{label}</dt>
      <dd className="min-w-0 wrap-anywhere">{children}</dd>
    </div>
  );
}

/** In groups, for comparing by eye. The gaps are not characters, so a copy is the plain value. */
export function Hex({ value }: { value: string }): ReactNode {
  return (
    <span className="font-mono text-xs print:text-[8pt]" dir="ltr">
      {value.match(/.{1,8}/g)?.map((group, index) => (
        <span key={index} className="me-[0.6ch] inline-block">
          {group}
        </span>
      ))}
    </span>
  );
}

interface ToVerifyProps {
  address: string;
  fingerprint: string;
  siteKey: string;
  /** Further `Fact`s. */
  children: ReactNode;
}

export function ToVerify({ address, fingerprint, siteKey, children }: ToVerifyProps): ReactNode {
  return (
    <Part title={t("certificate.verifyHeading")}>
      <Fact label={t("certificate.addressLabel")}>
        <bdi>{address}</bdi>
      </Fact>
      <Fact label={t("certificate.fingerprintLabel")}>
        <Hex value={fingerprint} />
      </Fact>
      <Fact label={t("certificate.siteKeyLabel")}>
        <Hex value={siteKey} />
      </Fact>
      {children}
    </Part>
  );
}

/** A longer name may wrap in half the sheet's width. */
const SHORT_NAME = 28;
const FEW_NAMES = 6;

const areShort = (names: readonly string[]): boolean => names.every((name) => name.length <= SHORT_NAME);

interface WinnersProps {
  names: readonly string[];
  label?: string;
  /** All that are on the sheet, so that several lists look alike. */
  among?: readonly string[];
  /** Numbers each name by its place in this. */
  order?: readonly string[];
}

/** One name a line, with a rule between them, so that a name that wraps cannot run into the next. */
export function Winners({
  names,
  label = t("certificate.winnersList"),
  among = names,
  order,
}: WinnersProps): ReactNode {
  const layout = !areShort(among)
    ? "text-start  text-lg print:text-[10.5pt]"
    : among.length <= FEW_NAMES
      ? "mx-auto max-w-md text-center text-2xl print:text-[15pt]"
      : "grid gap-x-8 text-center text-xl sm:grid-cols-2 print:grid-cols-2 print:text-[12pt]";
  return (
    <ul aria-label={label} className={`font-serif leading-snug font-bold ${layout}`}>
      {names.map((name) => (
        <li
          key={name}
          data-place={order && `${order.indexOf(name) + 1}. `}
          className="break-inside-avoid border-b py-1.5 before:font-normal before:text-muted before:content-[attr(data-place)] print:py-1"
        >
          <Name>{name}</Name>
        </li>
      ))}
    </ul>
  );
}

/** Every name, numbered, in small print. */
export function NumberedNames({ names }: { names: readonly string[] }): ReactNode {
  const columns = areShort(names) ? "sm:columns-3 print:columns-3" : "sm:columns-2 print:columns-2";
  return (
    <ol className={`list-decimal gap-4 text-xs print:text-[8pt] ${columns}`}>
      {names.map((name) => (
        <li key={name} className="ms-9  break-inside-avoid">
          <Name>{name}</Name>
        </li>
      ))}
    </ol>
  );
}
