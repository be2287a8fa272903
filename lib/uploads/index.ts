export { prepareBallots, type PreparedBallots } from "./prepare.ts";
export { receiveUpload, type Upload } from "./receive.ts";
