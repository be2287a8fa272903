/** A made-up participatory budget in Pabulib's format, which states its own scale and has no blanks. */
export const BUDGET = [
  ...["META", "key;value", "vote_type;approval", "budget;100"],
  ...["PROJECTS", "project_id;cost;name", "1;90;Trees", "2;80;Pond", "3;10;Bench"],
  ...["VOTES", "voter_id;vote", "1;1,2", "2;1", "3;2,3"],
].join("\n");
