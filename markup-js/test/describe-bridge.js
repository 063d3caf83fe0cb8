// Prints the types of all that crosses the bridge, as the compiler sees them, for Java's CallsTest. Each line has a
// kind, a name and a type, with tabs between them.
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
  if (members.length > 1) throw new Error(`Java has no union of ${members.map((each) => checker.typeToString(each))}`);
  const holds = first.isIntersection() && first.getProperty("holds");
  if (holds) return `json ${describe(checker.getTypeOfSymbol(holds))}`;
  if (!(first.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return checker.typeToString(first);
  if (checker.isArrayType(first)) return `[${describe(first.getNumberIndexType())}]`;
  if (first.getStringIndexType()) return `map of ${describe(first.getStringIndexType())}`;
  return describeFields(first.getProperties());
}

function describeFields(fields) {
  const described = fields.map((field) => `${field.name}: ${describe(checker.getTypeOfSymbol(field))}`);
  return `{${described.sort().join(", ")}}`;
}

function declaration(file, wanted) {
  return program.getSourceFile(`src/${file}`).statements.find(({ name }) => name?.text === wanted);
}

const typeIn = (file, name) => checker.getTypeAtLocation(declaration(file, name));
const print = (...columns) => process.stdout.write(`${columns.join("\t")}\n`);

const table = checker.getSignatureFromDeclaration(declaration("assembly/bridge.ts", "callTable")).getReturnType();
for (const call of table.getProperties()) {
  const [signature] = checker.getTypeOfSymbol(call).getCallSignatures();
  const parameters = signature.parameters
    .map((parameter) => checker.getTypeOfSymbol(parameter))
    .flatMap((type) => (checker.isTupleType(type) ? checker.getTypeArguments(type) : [type]))
    .map(describe);
  print("call", `${call.name}(${parameters.join(", ")})`, describe(signature.getReturnType()));
}

for (const message of typeIn("assembly/upcalls.ts", "Upcall").types) {
  const name = checker.getTypeOfSymbol(message.getProperty("type")).value;
  print("message", name, describeFields(message.getProperties().filter((field) => field.name !== "type")));
}

for (const setting of typeIn("host/settings.ts", "Settings").getProperties())
  print("setting", setting.name, describe(checker.getTypeOfSymbol(setting)));

for (const { value } of typeIn("host/actions.ts", "ActionName").types) print("action", value, "string");

for (const { name } of program.getSourceFile("src/host/shaping.ts").statements)
  if (name && name.text !== "Shaping") print("shaping", name.text, describe(typeIn("host/shaping.ts", name.text)));
