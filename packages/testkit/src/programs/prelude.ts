/** What every random program starts with. The bindings that it does not use are taken out afterwards. */
import { WORLD } from "./sorts.ts";

export const PRELUDE = String.raw`module Main
export main
entry main

data Int = I# Int#
data Bool = False | True
data List a = Nil | Cons a (List a)
data Pair a b = Pair a b
data Record = Record !Int !(List Int) Double# Bool
data Shape = Shape0 | Shape1 Int | Shape2 Int# Int | Shape3 | Shape4 !Bool | Shape5 Double# | Shape6 !Integer Int
  | Shape7 Int Int | Shape8 Int#
data Packed = forall a. Packed (Measure a) a
data Witness a = IsInt (Equal# a Int) | IsBool (Equal# a Bool)
data Witnessed = forall a. Witnessed (Witness a) a
newtype Age = Int
newtype Step = Int -> Pair Int Bool
class data Measure a = Measure (a -> Int#) (a -> a)

size :: forall a. Measure a -> a -> Int# [role method] = \@a d -> case d of { Measure method _ -> method }
next :: forall a. Measure a -> a -> a [role method] = \@a d -> case d of { Measure _ method -> method }

measureInt :: Measure Int [role dictionary] = Measure @Int sizeInt nextInt
sizeInt :: Int -> Int# = \x -> case x of { I# n -> n }
nextInt :: Int -> Int = \x -> case x of { I# n -> I# (+# n 1#) }

measureBool :: Measure Bool [role dictionary] = Measure @Bool sizeBool nextBool
sizeBool :: Bool -> Int# = \x -> dataToTag# @Bool x
nextBool :: Bool -> Bool = \x -> case x of { False -> True; True -> False }

measureList :: forall a. Measure a -> Measure (List a) [role dictionary] = \@a d ->
  Measure @(List a) (sizeList @a d) (nextList @a d)
sizeList :: forall a. Measure a -> List a -> Int# = \@a d xs -> digestList @a 3# (size @a d) xs
nextList :: forall a. Measure a -> List a -> List a = \@a d xs ->
  case xs of { Nil -> Nil @a; Cons x rest -> Cons @a (next @a d x) (nextList @a d rest) }

digestList :: forall a. Int# -> (a -> Int#) -> List a -> Int# = \@a n digest xs ->
  case n of {
    0# -> 1#;
    _ -> case xs of {
      Nil -> 2#;
      Cons x rest -> case digest x as first of { _ ->
        case digestList @a (-# n 1#) digest rest as others of { _ -> +# first (*# others 31#) } } } }

writeWord :: Int# -> ${WORLD} -> ${WORLD} = \n s ->
  case writeByte# 1# (+# 97# (andI# n 15#)) s of { (# s, _ #) ->
    case uncheckedIShiftRL# n 4# as rest of { 0# -> s; _ -> writeWord rest s } }

observe :: (${WORLD} -> (# ${WORLD}, Int #)) -> ${WORLD} -> ${WORLD} = \action s ->
  case catch# @Int @Int
    (\(s :: ${WORLD}) -> case action s of { (# s, x #) -> seq# @Int @RealWorld x s })
    (\(e :: Int) (s :: ${WORLD}) -> case writeByte# 1# 33# s of { (# s, _ #) -> (# s, e #) }) s
  of { (# s, x #) -> case x of { I# n -> case writeWord n s as s of { _ ->
    case writeByte# 1# 32# s of { (# s, _ #) -> s } } } }
`;
