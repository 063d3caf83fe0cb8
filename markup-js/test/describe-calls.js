// Prints each call of the engine's table with its types, as the compiler sees them. Java's CallsTest reads this.
import process from "node:process";
import ts from "typescript";

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  ".",
);
const program = ts.createProgram(["src/assembly/bridge.ts"], options);
const checker = program.getTypeChecker();

function describe(type) {
  const members = type.isUnion() ? type.types : [type];
  const present = members.filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)));
  return describeMembers(present) + (members.some(({ flags }) => flags & ts.TypeFlags.Null) ? "?" : "");
}

function describeMembers(members) {
  const [first] = members;
  if (!first) return "void";
  if (first.flags & ts.TypeFlags.BooleanLike) return "boolean";
  if (first.isStringLiteral())
    return members
      .map(({ value }) => value)
      .sort()
      .join("|");
  if (first.isIntersection()) return `json ${describe(checker.getTypeOfSymbol(first.getProperty("holds")))}`;
  if (!(first.flags & ts.TypeFlags.Object)) return checker.typeToString(first);
  if (checker.isArrayType(first)) return `[${describe(first.getNumberIndexType())}]`;
  if (first.getStringIndexType()) return `map of ${describe(first.getStringIndexType())}`;
  const fields = first.getProperties().map((field) => `${field.name}: ${describe(checker.getTypeOfSymbol(field))}`);
  return `{${fields.sort().join(", ")}}`;
}

const table = program.getSourceFile("src/assembly/bridge.ts").statements.find(({ name }) => name?.text === "callTable");
for (const call of checker.getSignatureFromDeclaration(table).getReturnType().getProperties()) {
  const [signature] = checker.getTypeOfSymbol(call).getCallSignatures();
  const parameters = signature.parameters
    .map((parameter) => checker.getTypeOfSymbol(parameter))
    .flatMap((type) => (checker.isTupleType(type) ? checker.getTypeArguments(type) : [type]))
    .map(describe);
  process.stdout.write(`${call.name}(${parameters.join(", ")}) => ${describe(signature.getReturnType())}\n`);
}
