import { at, code } from "../../support/code";

export default {
  invalid: [
    {
      name: "a team's own API, by its callee",
      options: [{ apis: [{ callee: "process", lengths: [2] }] }],
      code: code`
        declare const queue: { process(worker: (job: string, finish: () => void) => void): void };
        queue.process((job) => console.log(job));
      `,
      errors: [
        {
          messageId: "custom",
          ...at("2:16-2:19"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                declare const queue: { process(worker: (job: string, finish: () => void) => void): void };
                queue.process((job, _unused1) => console.log(job));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a team's own API, by its type",
      options: [{ apis: [{ type: "Worker", lengths: [2] }] }],
      code: code`
        type Worker = (job: string, finish: () => void) => void;
        declare function start(worker: Worker): void;
        start((job) => console.log(job));
      `,
      errors: [
        {
          messageId: "custom",
          ...at("3:8-3:11"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                type Worker = (job: string, finish: () => void) => void;
                declare function start(worker: Worker): void;
                start((job, _unused1) => console.log(job));
              `,
            },
          ],
        },
      ],
    },
  ],
};
