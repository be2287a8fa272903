interface AnnouncementLinks {
  readonly page: string;
  readonly vote: string;
  readonly ballot: string;
  readonly forms: string;
  readonly certificate: string;
  readonly verify: string;
  readonly signedCopy: string;
  readonly auditFile: string;
  readonly workbook: string;
}

/** With `contest`, the page, the ballot paper, the steps and the workbook are that contest's alone. */
export function announcementLinks(slug: string, contest?: string): AnnouncementLinks {
  const [page, api] = [`/a/${slug}`, `/api/v1/announcements/${slug}`];
  const only = contest === undefined ? "" : `?contest=${contest}`;
  return {
    page: contest === undefined ? page : `${page}/contests/${contest}`,
    vote: `${page}/vote`,
    ballot: `${page}/ballot${only}`,
    forms: `${page}/forms${only}`,
    certificate: `${page}/certificate`,
    verify: `${page}/verify`,
    signedCopy: `${api}/signed`,
    auditFile: `${api}/audit.zip`,
    workbook: `${api}/ballots.xlsx${only}`,
  };
}
