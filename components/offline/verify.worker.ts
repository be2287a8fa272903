import { answerRequests } from "../check/verify/worker/answer-requests.ts";

answerRequests();
