{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples, BangPatterns #-}

-- | The numeric classes between `Num` and `Floating`, and the ratios that they mention.
module Whittle.Real
  ( Real (..), Integral (..), Fractional (..), RealFrac (..), Ratio (..), Rational
  , (%), numerator, denominator, fromIntegral, realToFrac, even, odd, gcd, lcm, (^), (^^)
  ) where

import GHC.Prim
import Whittle.Division
import Whittle.Enum
import Whittle.Float.Convert
import Whittle.Kernel
import Whittle.List.Ranges

infixr 8 ^, ^^
infixl 7 /, `quot`, `rem`, `div`, `mod`, %, :%

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot n d = fst (quotRem n d)
  rem n d = snd (quotRem n d)
  div n d = fst (divMod n d)
  mod n d = snd (divMod n d)
  divMod n d = case quotRem n d of
    (q, r) -> if signum r == negate (signum d) then (q - 1, r + d) else (q, r)
  {-# MINIMAL quotRem, toInteger #-}

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  recip x = 1 / x
  x / y = x * recip y
  {-# MINIMAL fromRational, (recip | (/)) #-}

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  ceiling x = case properFraction x of (n, fraction) -> if fraction > 0 then n + 1 else n
  floor x = case properFraction x of (n, fraction) -> if fraction < 0 then n - 1 else n
  round x = case properFraction x of
    (n, fraction) ->
      let away = if fraction < 0 then n - 1 else n + 1
      in case compare (abs fraction) 0.5 of
        LT -> n
        EQ -> if even n then n else away
        GT -> away
  {-# MINIMAL properFraction #-}

-- | Between machine types, the simplifier cancels the two conversions.
fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = fromInteger (toInteger x)
{-# INLINE fromIntegral #-}

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)
{-# INLINE [1] realToFrac #-}

{-# RULES
"realToFrac/Double/Double" realToFrac = id :: Double -> Double
"realToFrac/Float/Float" realToFrac = id :: Float -> Float
"realToFrac/Float/Double" realToFrac = float2Double
"realToFrac/Double/Float" realToFrac = double2Float
"realToFrac/Int/Double" realToFrac = int2Double
  #-}

even, odd :: Integral a => a -> Bool
even n = n `rem` 2 == 0
odd n = not (even n)
{-# INLINE [1] even #-}
{-# INLINE odd #-}

gcd, lcm :: Integral a => a -> a -> a
gcd x y = go (abs x) (abs y)
  where
    go a b = if b == 0 then a else go b (a `rem` b)
lcm x y = if y == 0 || x == 0 then 0 else abs ((x `quot` gcd x y) * y)
{-# NOINLINE [1] gcd #-}

{-# RULES
"even/Int" forall n. even n = n `bitAnd` 1 == 0
"even/Integer" forall n. even n = I# (integerToInt# n) `bitAnd` 1 == 0
"gcd/Int" gcd = gcdInt
"gcd/Integer" forall x y. gcd x y = gcdInteger# x y
  #-}

(^) :: (Num a, Integral b) => a -> b -> a
base ^ power
  | power < 0 = error "Negative exponent"
  | power == 0 = 1
  | otherwise = square base power
  where
    square x n
      | even n = square (x * x) (n `quot` 2)
      | n == 1 = x
      | otherwise = accumulate (x * x) (n `quot` 2) x
    accumulate x n total
      | even n = accumulate (x * x) (n `quot` 2) total
      | n == 1 = x * total
      | otherwise = accumulate (x * x) (n `quot` 2) (x * total)
{-# INLINABLE [1] (^) #-}
{-# SPECIALISE (^) :: Int -> Int -> Int, Integer -> Int -> Integer, Integer -> Integer -> Integer #-}
{-# SPECIALISE (^) :: Int -> Integer -> Int, Double -> Int -> Double #-}

{-# RULES
"^2/Int" forall x. x ^ I# 2# = x * x
"^3/Int" forall x. x ^ I# 3# = x * x * x
"^4/Int" forall x. x ^ I# 4# = x * x * x * x
"^5/Int" forall x. x ^ I# 5# = x * x * x * x * x
"^2/Integer" forall x. x ^ (2 :: Integer) = x * x
"^3/Integer" forall x. x ^ (3 :: Integer) = x * x * x
"^4/Integer" forall x. x ^ (4 :: Integer) = x * x * x * x
"^5/Integer" forall x. x ^ (5 :: Integer) = x * x * x * x * x
  #-}

(^^) :: (Fractional a, Integral b) => a -> b -> a
base ^^ power = if power >= 0 then base ^ power else recip (base ^ negate power)

instance Real Int where
  toRational x = intToInteger x :% 1

instance Integral Int where
  quot x y = quotInt x y
  rem x y = remInt x y
  div x y = divInt x y
  mod x y = modInt x y
  quotRem x y = if y == -1 then (quotInt x (-1), 0) else withRemainder x y (quotInt x y)
  divMod x y = if y == -1 then (quotInt x (-1), 0) else withRemainder x y (divInt x y)
  toInteger x = intToInteger x
  {-# INLINE quot #-}
  {-# INLINE rem #-}
  {-# INLINE div #-}
  {-# INLINE mod #-}
  {-# INLINE quotRem #-}
  {-# INLINE divMod #-}

withRemainder :: Num a => a -> a -> a -> (a, a)
withRemainder x y !quotient = let !remainder = x - quotient * y in (quotient, remainder)
{-# INLINE withRemainder #-}

instance Real Word where
  toRational x = toInteger x :% 1

instance Integral Word where
  quot (W# x) d@(W# y) = if d == 0 then divideByZero else W# (quotWord# x y)
  rem (W# x) d@(W# y) = if d == 0 then divideByZero else W# (remWord# x y)
  div x y = quot x y
  mod x y = rem x y
  quotRem x y = withRemainder x y (quot x y)
  divMod x y = quotRem x y
  toInteger (W# x) = wordToInteger# x

instance Real Integer where
  toRational x = x :% 1

instance Integral Integer where
  quot !x y = if y == 0 then divideByZero else quotInteger# x y
  rem !x y = if y == 0 then divideByZero else remInteger# x y
  div !x y = if y == 0 then divideByZero else divInteger# x y
  mod !x y = if y == 0 then divideByZero else modInteger# x y
  quotRem !x y = if y == 0 then divideByZero else case quotRemInteger# x y of (# q, r #) -> (q, r)
  divMod !x y = if y == 0 then divideByZero else case divModInteger# x y of (# q, r #) -> (q, r)
  toInteger x = x
  {-# INLINE quot #-}
  {-# INLINE rem #-}
  {-# INLINE div #-}
  {-# INLINE mod #-}
  {-# INLINE quotRem #-}
  {-# INLINE divMod #-}

instance Real Double where
  toRational x = case doubleToRatio x of (n, d) -> n :% d

instance Fractional Double where
  D# x / D# y = D# (x /## y)
  fromRational (n :% d) = ratioToDouble n d
  {-# INLINE fromRational #-}

instance RealFrac Double where
  properFraction x
    | x == 0 = (0, 0)
    | fitsInt x = let !whole = double2Int x in (fromIntegral whole, x - int2Double whole)
    | otherwise = (fromInteger (truncateLarge x), 0)
  truncate x = roundWith double2Int x
  round x = roundWith roundToEven x
  floor x = roundWith floorToInt x
  ceiling x = roundWith (\y -> negate (floorToInt (negate y))) x
  {-# INLINE properFraction #-}
  {-# INLINE truncate #-}
  {-# INLINE round #-}
  {-# INLINE floor #-}
  {-# INLINE ceiling #-}

fitsInt :: Double -> Bool
fitsInt x = abs x < 0x4000000000000000

floorToInt :: Double -> Int
floorToInt (D# x) = case double2Int# x of whole -> I# (whole -# (x <## int2Double# whole))

roundWith :: Num b => (Double -> Int) -> Double -> b
roundWith toInt x = if fitsInt x then fromIntegral (toInt x) else fromInteger (truncateLarge x)
{-# INLINE roundWith #-}

instance Real Float where
  toRational x = toRational (float2Double x)

instance Fractional Float where
  F# x / F# y = F# (divideFloat# x y)
  fromRational (n :% d) = ratioToFloat n d
  {-# INLINE fromRational #-}

instance RealFrac Float where
  properFraction x = case properFraction (float2Double x) of (whole, fraction) -> (whole, double2Float fraction)
  truncate x = truncate (float2Double x)
  round x = round (float2Double x)
  floor x = floor (float2Double x)
  ceiling x = ceiling (float2Double x)
  {-# INLINE properFraction #-}
  {-# INLINE truncate #-}
  {-# INLINE round #-}
  {-# INLINE floor #-}
  {-# INLINE ceiling #-}

-- | In lowest terms, with a positive denominator.
data Ratio a = !a :% !a

type Rational = Ratio Integer

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

(%), reduce :: Integral a => a -> a -> Ratio a
n % d = if d < 0 then reduce (negate n) (negate d) else reduce n d
reduce n d
  | d == 0 = zeroDenominator
  | otherwise = let common = gcd n d in if common == 1 then n :% d else (n `quot` common) :% (d `quot` common)
{-# SPECIALISE (%) :: Integer -> Integer -> Rational #-}
{-# SPECIALISE reduce :: Integer -> Integer -> Rational #-}

instance Eq a => Eq (Ratio a) where
  (a :% b) == (c :% d) = a == c && b == d

instance Integral a => Ord (Ratio a) where
  {-# SPECIALISE instance Ord Rational #-}
  compare (a :% b) (c :% d) = compare (a * d) (c * b)

-- Common factors are taken out before multiplying, so that each `gcd` works on the smallest numbers that it can.
instance Integral a => Num (Ratio a) where
  {-# SPECIALISE instance Num Rational #-}
  (a :% b) + (c :% d)
    | common == 1 = (a * d + c * b) :% (b * d)
    | otherwise = (total `quot` left) :% ((b `quot` common) * (d `quot` left))
    where
      common = gcd b d
      total = a * (d `quot` common) + c * (b `quot` common)
      left = gcd total common
  (a :% b) * (c :% d) = ((a `quot` first) * (c `quot` second)) :% ((b `quot` second) * (d `quot` first))
    where
      first = gcd a d
      second = gcd c b
  negate (a :% b) = negate a :% b
  abs (a :% b) = abs a :% b
  signum (a :% _) = signum a :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  {-# SPECIALISE instance Fractional Rational #-}
  recip (a :% b)
    | a == 0 = zeroDenominator
    | a < 0 = negate b :% negate a
    | otherwise = b :% a
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = case quotRem n d of (whole, left) -> (fromIntegral whole, left :% d)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum x = truncate x
  enumFrom x = enumFromThen x (x + 1)
  enumFromThen x y = multiplesWhile (const True) x (y - x)
  enumFromTo x y = enumFromThenTo x (x + 1) y
  enumFromThenTo x y z = fractionalSteps (1 :% 2) x (y - x) z
