/**
 * The library's definitions that the front end knows by name. Each is a Core name, `Module.name`, and is declared in
 * ordinary Haskell in `haskell-base/lib`. Code may be made to mention one without importing its module: `Prelude`
 * reaches them all (but for `GHC.TypeLits` and the `Foreign` types, which a program has to import to use), and a
 * library module reaches, through its imports, every one that it needs.
 *
 * Lists, unit and tuples are plain data types. The renamer resolves the special syntax to these names:
 *
 *   data List a = Nil | Cons a (List a)      [a], [], and (:), which is infixr 5
 *   data Unit = Unit                         ()
 *   data Tuple2 a b = Tuple2 a b             (a, b) and (,), up to `LARGEST_TUPLE`
 */

/** The module without a source that holds the primops, and the types that are built into Core (`Integer` too). */
export const PRIMITIVE_MODULE = "GHC.Prim";

/** Each input of the REPL is a module, named by this and its number. */
export const INPUT_MODULE = "Input'";

/** The number of the input that defined a name, or 0 if a file did. */
export function inputNumberOf(name: string): number {
  return name.startsWith(INPUT_MODULE) ? Number.parseInt(name.slice(INPUT_MODULE.length), 10) || 0 : 0;
}

export const LARGEST_TUPLE = 62;

const TUPLE_PREFIX = "Whittle.Tuples.Tuple";

/** The name of both the type and the constructor. Size 0 gives unit; there is no size 1. */
export function boxedTupleName(size: number): string {
  return size === 0 ? knownTypes.Unit : `${TUPLE_PREFIX}${size}`;
}

/** The inverse of `boxedTupleName`. Null for any other name. */
export function boxedTupleSize(name: string): number | null {
  if (name === knownTypes.Unit) return 0;
  return name.startsWith(TUPLE_PREFIX) ? Number(name.slice(TUPLE_PREFIX.length)) : null;
}

export const knownTypes = {
  List: "Whittle.Types.List",
  Unit: "Whittle.Tuples.Unit",
  Bool: "Whittle.Types.Bool",
  Ordering: "Whittle.Types.Ordering",
  Maybe: "Whittle.Types.Maybe",
  Char: "Whittle.Types.Char",
  Int: "Whittle.Types.Int",
  Word: "Whittle.Types.Word",
  Float: "Whittle.Types.Float",
  Double: "Whittle.Types.Double",
  Integer: "Integer",
  /** `newtype IO a = IO (State# RealWorld -> (# State# RealWorld, a #))` */
  IO: "Whittle.Types.IO",
  /** `data Ratio a = !a :% !a`, in lowest terms with a positive denominator. */
  Ratio: "Whittle.Real.Ratio",
  TypeRep: "Whittle.Typeable.TypeRep",
  ReadPrec: "Whittle.Read.Parser.ReadPrec",

  // Kinds, each declared as an empty data type.
  Type: "Whittle.Types.Type",
  Constraint: "Whittle.Types.Constraint",
  Nat: "Whittle.Types.Nat",
  Symbol: "Whittle.Types.Symbol",
  /** The kind of a variable that may stand for an unlifted type too: `error :: forall (a :: OpenKind). String -> a` */
  OpenKind: "Whittle.Types.OpenKind",

  // What a foreign call can pass, beside the boxes above. `data Int8 = I8# Int#`, `data Word8 = W8# Word#` and so on,
  // `data Ptr a = Ptr Addr#`, `data FunPtr a = FunPtr Addr#`. The C types are newtypes of these.
  Int8: "Whittle.Sized.Int8.Int8",
  Int16: "Whittle.Sized.Int16.Int16",
  Int32: "Whittle.Sized.Int32.Int32",
  Int64: "Whittle.Sized.Int64.Int64",
  Word8: "Whittle.Sized.Word8.Word8",
  Word16: "Whittle.Sized.Word16.Word16",
  Word32: "Whittle.Sized.Word32.Word32",
  Word64: "Whittle.Sized.Word64.Word64",
  Ptr: "Whittle.Pointer.Ptr",
  FunPtr: "Whittle.Pointer.FunPtr",

  // Open type families without instances, which the solver reduces on literals.
  natAdd: "GHC.TypeLits.+",
  natSubtract: "GHC.TypeLits.-",
  natMultiply: "GHC.TypeLits.*",
  natPower: "GHC.TypeLits.^",
  natDiv: "GHC.TypeLits.Div",
  natMod: "GHC.TypeLits.Mod",
  natAtMost: "GHC.TypeLits.<=?",
  CmpNat: "GHC.TypeLits.CmpNat",
  CmpSymbol: "GHC.TypeLits.CmpSymbol",
  TypeError: "GHC.TypeLits.TypeError",
  AppendSymbol: "GHC.TypeLits.AppendSymbol",
} as const;

export const knownConstructors = {
  Nil: "Whittle.Types.Nil",
  Cons: "Whittle.Types.Cons",
  Unit: "Whittle.Tuples.Unit",
  False: "Whittle.Types.False",
  True: "Whittle.Types.True",
  LT: "Whittle.Types.LT",
  EQ: "Whittle.Types.EQ",
  GT: "Whittle.Types.GT",
  Nothing: "Whittle.Types.Nothing",
  Just: "Whittle.Types.Just",
  Char: "Whittle.Types.C#",
  Int: "Whittle.Types.I#",
  Word: "Whittle.Types.W#",
  Float: "Whittle.Types.F#",
  Double: "Whittle.Types.D#",
  IO: "Whittle.Types.IO",
  Ratio: "Whittle.Real.:%",
} as const;

export const knownClasses = {
  Eq: "Whittle.Eq.Eq",
  Ord: "Whittle.Ord.Ord",
  Enum: "Whittle.Enum.Enum",
  Bounded: "Whittle.Bounded.Bounded",
  Ix: "Whittle.Ix.Ix",
  Show: "Whittle.Show.Show",
  Read: "Whittle.Read.Read",
  Num: "Whittle.Num.Num",
  Real: "Whittle.Real.Real",
  Integral: "Whittle.Real.Integral",
  Fractional: "Whittle.Real.Fractional",
  RealFrac: "Whittle.Real.RealFrac",
  Floating: "Whittle.Float.Floating",
  RealFloat: "Whittle.Float.RealFloat",
  Semigroup: "Whittle.Semigroup.Semigroup",
  Monoid: "Whittle.Semigroup.Monoid",
  Functor: "Whittle.Monad.Functor",
  Applicative: "Whittle.Monad.Applicative",
  Monad: "Whittle.Monad.Monad",
  MonadPlus: "Whittle.Monad.MonadPlus",
  MonadFail: "Whittle.Monad.MonadFail",
  Foldable: "Whittle.Foldable.Foldable",
  Traversable: "Whittle.Traversable.Traversable",
  IsString: "Whittle.IsString.IsString",

  // The solver makes the instances of these.
  /** `class Equal (a :: k) (b :: k)`, with no methods: what `a ~ b` resolves to. */
  Equal: "Whittle.Types.Equal",
  /** `class Coercible (a :: k) (b :: k)`, with no methods. */
  Coercible: "Whittle.Types.Coercible",
  /** `class Typeable (a :: k) where representation :: TypeRep`, so a dictionary is a cast of a `TypeRep`. */
  Typeable: "Whittle.Typeable.Typeable",
  /** `class KnownNat (n :: Nat) where natValue :: Integer` */
  KnownNat: "GHC.TypeLits.KnownNat",
  /** `class KnownSymbol (s :: Symbol) where symbolValue :: [Char]` */
  KnownSymbol: "GHC.TypeLits.KnownSymbol",
} as const;

/**
 * The desugarer expands each occurrence of these in place, eta-expanding where arguments are missing. The library's
 * own definitions of those that Haskell cannot express rely on that: `coerce x = coerce x`.
 */
export const magicFunctions = {
  /** `forall a (b :: OpenKind). a -> b -> b` */
  seq: "Whittle.Magic.seq",
  /** `forall a b. Coercible a b => a -> b` */
  coerce: "Whittle.Magic.coerce",
  /** `forall a b. a -> b` */
  unsafeCoerce: "Whittle.Magic.unsafeCoerce",
  /** `forall a b. (a -> b) -> a -> b`: marks the lambda's parameter. Any other `f` is taken as `\x -> f x`. */
  oneShot: "Whittle.Magic.oneShot",
  // `forall a. a -> a`, defined by the primops `lazy#`, `inline#` and `noinline#`.
  lazy: "Whittle.Magic.lazy",
  inline: "Whittle.Magic.inline",
  noinline: "Whittle.Magic.noinline",
  /** `forall a (b :: OpenKind). (a -> b) -> a -> b`. `f $ x` is checked as `f x`, for the sake of `runST $ do`. */
  apply: "Whittle.Function.$",
} as const;

/** Unless a comment says otherwise, these have their standard types, with variables in order of appearance. */
export const knownValues = {
  otherwise: "Whittle.Types.otherwise",
  and: "Whittle.Types.&&",
  or: "Whittle.Types.||",
  not: "Whittle.Types.not",
  /** `Int# -> Bool` */
  isTrue: "Whittle.Types.isTrue#",
  id: "Whittle.Function.id",
  const: "Whittle.Function.const",
  compose: "Whittle.Function..",

  /** `forall a. (forall b. (a -> b -> b) -> b -> b) -> [a]` */
  build: "Whittle.Build.build",
  /** On lists: `forall a b. (a -> b -> b) -> b -> [a] -> b` */
  foldr: "Whittle.Build.foldr",
  map: "Whittle.Build.map",
  append: "Whittle.Build.++",

  /** `Addr# -> [Char]`, for a literal with only the characters 1 to 127. */
  unpackString: "Whittle.Strings.unpackCString#",
  /** `Addr# -> [Char]`, for any other: UTF-8 up to a zero byte, with the character 0 as the bytes C0 80. */
  unpackUtf8: "Whittle.Strings.unpackCStringUtf8#",
  /** `[Char] -> [Char] -> Bool` */
  equalStrings: "Whittle.Strings.eqString",
  fromString: "Whittle.IsString.fromString",

  error: "Whittle.Failure.error",
  undefined: "Whittle.Failure.undefined",
  // Each is `forall (a :: OpenKind). Addr# -> a`, and takes the whole message, encoded as for `unpackUtf8`.
  matchFailure: "Whittle.Failure.matchFailure",
  missingMethod: "Whittle.Failure.missingMethod",
  missingField: "Whittle.Failure.missingField",
  selectorFailure: "Whittle.Failure.selectorFailure",
  updateFailure: "Whittle.Failure.updateFailure",
  /** `forall a. IO a -> State# RealWorld -> State# RealWorld`: runs `main`, reports an exception, and flushes. */
  runMain: "Whittle.TopHandler.runMain",
  print: "Whittle.IO.Text.print",

  equal: "Whittle.Eq.==",
  notEqual: "Whittle.Eq./=",
  compare: "Whittle.Ord.compare",
  less: "Whittle.Ord.<",
  atMost: "Whittle.Ord.<=",
  greater: "Whittle.Ord.>",
  atLeast: "Whittle.Ord.>=",
  minBound: "Whittle.Bounded.minBound",
  maxBound: "Whittle.Bounded.maxBound",
  add: "Whittle.Num.+",
  subtract: "Whittle.Num.-",
  multiply: "Whittle.Num.*",
  negate: "Whittle.Num.negate",
  fromInteger: "Whittle.Num.fromInteger",
  fromRational: "Whittle.Real.fromRational",

  succ: "Whittle.Enum.succ",
  pred: "Whittle.Enum.pred",
  toEnum: "Whittle.Enum.toEnum",
  fromEnum: "Whittle.Enum.fromEnum",
  enumFrom: "Whittle.Enum.enumFrom",
  enumFromThen: "Whittle.Enum.enumFromThen",
  enumFromTo: "Whittle.Enum.enumFromTo",
  enumFromThenTo: "Whittle.Enum.enumFromThenTo",

  // An instance needs `range`, `inRange` and one of `index` and `unsafeIndex`.
  range: "Whittle.Ix.range",
  index: "Whittle.Ix.index",
  unsafeIndex: "Whittle.Ix.unsafeIndex",
  inRange: "Whittle.Ix.inRange",
  rangeSize: "Whittle.Ix.rangeSize",
  unsafeRangeSize: "Whittle.Ix.unsafeRangeSize",

  showsPrec: "Whittle.Show.showsPrec",
  /** `[Char] -> ShowS` */
  showString: "Whittle.Show.showString",
  readPrec: "Whittle.Read.readPrec",

  mappend: "Whittle.Semigroup.<>",
  mempty: "Whittle.Semigroup.mempty",
  fmap: "Whittle.Monad.fmap",
  pure: "Whittle.Monad.pure",
  ap: "Whittle.Monad.<*>",
  liftA2: "Whittle.Monad.liftA2",
  return: "Whittle.Monad.return",
  bind: "Whittle.Monad.>>=",
  thenDo: "Whittle.Monad.>>",
  fail: "Whittle.Monad.fail",
  foldMap: "Whittle.Foldable.foldMap",
  foldableFoldr: "Whittle.Foldable.foldr",
  traverse: "Whittle.Traversable.traverse",

  /** `[Char] -> TypeRep`, from a type constructor's Core name (`->` too), or a type literal as it is written. */
  constructorRep: "Whittle.Typeable.constructorRep",
  /** `TypeRep -> TypeRep -> TypeRep`: a type applied to one more argument. */
  applyRep: "Whittle.Typeable.applyRep",
} as const;

/** What keeps derived instances small. Names are passed as they are shown: `Leaf`, `(:+:)`, `:+:`, `` `Plus` ``. */
export const derivingFunctions = {
  /** `Int -> String -> [ShowS] -> ShowS`: the context's precedence, and one or more fields shown at 11. */
  showPrefix: "Whittle.Show.showPrefix",
  /** `Int -> Int -> String -> ShowS -> ShowS -> ShowS`: the context's precedence, then the operator's. */
  showInfix: "Whittle.Show.showInfix",
  /** `Int -> String -> [String] -> [ShowS] -> ShowS`: the labels, and the fields shown at 0. */
  showRecord: "Whittle.Show.showRecord",

  /** `[ReadPrec a] -> ReadPrec a`: the whole of `readPrec`, from a parser for each constructor. */
  readAlternatives: "Whittle.Read.readAlternatives",
  /** `String -> a -> ReadPrec a` */
  readNullary: "Whittle.Read.readNullary",
  /** `String -> ReadPrec a -> ReadPrec a`, as in `readPrefix "C" (readArgument (readArgument (readStart C)))`. */
  readPrefix: "Whittle.Read.readPrefix",
  /** `String -> ReadPrec a -> ReadPrec a`, as in `readRecord "C" (readField "y" (readField "x" (readStart C)))`. */
  readRecord: "Whittle.Read.readRecord",
  /** `(Read a, Read b) => Int -> String -> (a -> b -> c) -> ReadPrec c`, given the operator's precedence. */
  readInfix: "Whittle.Read.readInfix",
  /** `a -> ReadPrec a` */
  readStart: "Whittle.Read.readStart",
  /** `Read a => ReadPrec (a -> b) -> ReadPrec b` */
  readArgument: "Whittle.Read.readArgument",
  /** `Read a => String -> ReadPrec (a -> b) -> ReadPrec b` */
  readField: "Whittle.Read.readField",

  /**
   * `String -> Int -> Int -> Int`: given the type's name and its last tag, checks a tag and gives it back. A derived
   * `Enum` needs only `fromEnum`, a `toEnum` with this check, and the next two.
   */
  checkTag: "Whittle.Enum.checkTag",
  /** `Enum a => Int -> a -> [a]`, given the last tag. */
  enumerationFrom: "Whittle.Enum.enumerationFrom",
  /** `Enum a => Int -> a -> a -> [a]`, given the last tag. */
  enumerationFromThen: "Whittle.Enum.enumerationFromThen",

  // `Ix` by way of another index type: `Int` for an enumeration, a tuple (nested beyond 5) for a product.
  /** `Ix b => (a -> b) -> (b -> a) -> (a, a) -> [a]` */
  rangeVia: "Whittle.Ix.rangeVia",
  /** `Ix b => (a -> b) -> (a, a) -> a -> Int` */
  unsafeIndexVia: "Whittle.Ix.unsafeIndexVia",
  /** `Ix b => (a -> b) -> (a, a) -> a -> Bool` */
  inRangeVia: "Whittle.Ix.inRangeVia",
} as const;
