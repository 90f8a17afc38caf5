declare module 'scalameta-parsers' {
  type Parse = (code: string, options: { dialect: string }) => unknown;
  const parsers: { parseStat: Parse; parseSource: Parse };
  export default parsers;
}
