/** The rows that the scans of a PostgreSQL plan gave or filtered out. */
export function rowsRead(node) {
  const own = node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0);
  const inner = (node.Plans ?? []).reduce((sum, each) => sum + rowsRead(each), 0);
  return inner + (node['Relation Name'] ? own * node['Actual Loops'] : 0);
}

/** An index can also filter entries itself, which only shows in the blocks. */
export const blocksRead = (plan) => plan['Shared Hit Blocks'] + plan['Shared Read Blocks'];

/** Runs a statement, and returns its plan with the counts that the functions above need. */
export async function analysedPlan(db, text, values) {
  const { rows } = await db.query(`EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) ${text}`, values);
  return rows[0]['QUERY PLAN'][0].Plan;
}
