import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "render functions of length 0 and 2",
      code: code`
        interface ForwardRefRenderFunction<P> { (props: P, ref: object | null): unknown }
        declare function forwardRef<P>(render: ForwardRefRenderFunction<P>): unknown;
        forwardRef(() => null);
        forwardRef((props, _ref) => props);
      `,
    },
  ],
  invalid: [
    {
      name: "a render function without the ref",
      code: code`
        interface ForwardRefRenderFunction<P> { (props: P, ref: object | null): unknown }
        declare function forwardRef<P>(render: ForwardRefRenderFunction<P>): unknown;
        forwardRef<string>((props) => props);
      `,
      errors: [
        {
          messageId: "forwardRef",
          ...at("3:21-3:26"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                interface ForwardRefRenderFunction<P> { (props: P, ref: object | null): unknown }
                declare function forwardRef<P>(render: ForwardRefRenderFunction<P>): unknown;
                forwardRef<string>((props, _ref) => props);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "unsafeFix",
      options: [{ unsafeFix: true }],
      code: code`
        interface ForwardRefRenderFunction<P> { (props: P, ref: object | null): unknown }
        declare function forwardRef<P>(render: ForwardRefRenderFunction<P>): unknown;
        forwardRef<string>((props) => props);
      `,
      errors: [{ messageId: "forwardRef", ...at("3:21-3:26") }],
      output: code`
        interface ForwardRefRenderFunction<P> { (props: P, ref: object | null): unknown }
        declare function forwardRef<P>(render: ForwardRefRenderFunction<P>): unknown;
        forwardRef<string>((props, _ref) => props);
      `,
    },
  ],
};
