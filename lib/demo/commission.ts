export const DEMO_COMMISSION = { id: "demo", name: "Demo commission (made up)" };
