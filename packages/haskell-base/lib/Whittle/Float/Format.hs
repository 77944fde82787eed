-- | Floating-point numbers with a chosen notation and number of places.
module Whittle.Float.Format (Notation (..), formatFloat, floatToDigits) where

import Whittle.Char
import Whittle.Machine (double2Float, ord)
import Whittle.Show.Numbers

-- | `General` is fixed from 0.1 up to 10^7, and scientific elsewhere.
data Notation = Scientific | Fixed | General

-- | The flag keeps the point when no digit follows it.
formatFloat :: RealFloat a => Notation -> Maybe Int -> Bool -> a -> String
formatFloat notation places keepPoint x
  | isNaN x = "NaN"
  | x < 0 || isNegativeZero x = '-' : formatFloat notation places keepPoint (negate x)
  | isInfinite x = "Infinity"
  | otherwise = uncurry (layOut notation (fmap (max 0) places) keepPoint) (floatToDigits 10 x)
{-# SPECIALISE formatFloat :: Notation -> Maybe Int -> Bool -> Double -> String #-}

layOut :: Notation -> Maybe Int -> Bool -> [Int] -> Int -> String
layOut notation places keepPoint digits point = case notation of
  General -> layOut (if point < 0 || point > 7 then Scientific else Fixed) places keepPoint digits point
  Scientific -> case places of
    Nothing -> withPoint 1 (padded 2 digits) ++ 'e' : show power
    Just count -> case roundDigits (count + 1) digits of
      0 : kept -> withPoint 1 kept ++ 'e' : show power
      carried -> withPoint 1 (init carried) ++ 'e' : show (power + 1)
  Fixed -> case places of
    Nothing -> withPoint whole (padded (whole + 1) aligned)
    Just count -> case roundDigits (whole + count) aligned of
      0 : kept -> withPoint whole kept
      carried -> withPoint (whole + 1) carried
  where
    power = if digits == [0] then 0 else point - 1
    whole = max 1 point
    aligned = replicate (whole - point) 0 ++ digits
    padded size list = list ++ replicate (size - length list) 0
    withPoint position list = case splitAt position (map intToDigit list) of
      (before, []) | not keepPoint || isScientific -> before
      (before, after) -> before ++ '.' : after
    isScientific = case notation of { Scientific -> True; _ -> False }
{-# NOINLINE layOut #-}

-- | Keeps so many digits, rounding a half to even, and puts the carry in front of them.
roundDigits :: Int -> [Int] -> [Int]
roundDigits count digits = foldr carry [fromEnum roundsUp] kept
  where
    kept = take count (digits ++ repeat 0)
    roundsUp = case drop count digits of
      5 : rest | all (== 0) rest -> odd (last kept)
      next : _ -> next >= 5
      [] -> False
    carry digit (1 : later) = if digit == 9 then 1 : 0 : later else 0 : digit + 1 : later
    carry digit later = 0 : digit : drop 1 later

-- | The fewest digits in a base that identify a number that is not negative, and an exponent: @0.d1d2.. * base ^ e@.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | base == 10 && format == (2, 53) = asNumbers (shortestDouble asDouble)
  | base == 10 && format == (2, 24) = asNumbers (shortestSingle (double2Float asDouble))
  | otherwise = shortestWithin base (toRational x) (below / 2) (above / 2)
  where
    format = (floatRadix x, floatDigits x)
    (mantissa, power) = decodeFloat x
    asDouble = encodeFloat mantissa power :: Double
    asNumbers (text, point) = (map (\digit -> ord digit - ord '0') text, point)
    -- The distances to its neighbours.
    radix = fromInteger (floatRadix x)
    least = fst (floatRange x) - floatDigits x
    above = radix ^^ max least power
    below = if power > least && mantissa == floatRadix x ^ (floatDigits x - 1) then above / radix else above
{-# SPECIALISE floatToDigits :: Integer -> Double -> ([Int], Int) #-}

-- | Steele and White's free-format method: gives digits until they lie within the margins below and above the value.
shortestWithin :: Integer -> Rational -> Rational -> Rational -> ([Int], Int)
shortestWithin base value lowMargin highMargin = (go (value / unit) (lowMargin / unit) (highMargin / unit), point)
  where
    radix = fromInteger base
    top = value + highMargin
    point = until (\e -> top > radix ^^ (e - 1)) (subtract 1) (until (\e -> top <= radix ^^ e) (+ 1) (0 :: Int))
    unit = radix ^^ point
    go fraction low high = case (rest < low * radix, rest + high * radix > 1) of
      (False, False) -> digit : go rest (low * radix) (high * radix)
      (True, False) -> [digit]
      (False, True) -> [digit + 1]
      (True, True) -> [if rest * 2 < 1 then digit else digit + 1]
      where
        (digit, rest) = properFraction (fraction * radix) :: (Int, Rational)
{-# NOINLINE shortestWithin #-}
