/** What a link's preview image says. Users' text may be in a script that the font lacks, so it has stand-ins. */
export interface PreviewCard {
  /** A small line above the title. It is left out if it cannot be drawn. */
  readonly caption: string;
  readonly title: string;
  readonly titleStandIn: string;
  /** How things stand, in our own words. */
  readonly headline: string;
  /** With a share of the voters, from 0 to 1, each gets a colour and a part of a bar. */
  readonly rows: readonly { readonly name: string; readonly share?: number }[];
  /** Said in place of the rows if there are none, or if no name can be drawn. */
  readonly rowsStandIn: string;
  readonly footer: string;
}

export const PREVIEW_SIZE = { width: 1200, height: 630 };
