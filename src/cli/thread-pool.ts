import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

const MOST_THREADS = 8;

/** Sends each job to a thread that runs `script`, and gives the replies in the jobs' order. */
export async function inThreads<Job, Reply>(
  script: URL,
  workerData: unknown,
  jobs: readonly Job[],
  onProgress: (done: number) => void,
): Promise<Reply[]> {
  const count = Math.min(availableParallelism(), MOST_THREADS, jobs.length);
  const workers = Array.from({ length: count }, () => new Worker(script, { workerData }));
  const waiting = jobs.entries();
  const replies: Reply[] = [];
  let done = 0;
  const work = async (worker: Worker): Promise<void> => {
    for (const [index, job] of waiting) {
      worker.postMessage(job);
      [replies[index]] = await once(worker, "message");
      onProgress(++done);
    }
  };
  try {
    await Promise.all(workers.map(work));
    return replies;
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
