{-# LANGUAGE DeriveTraversable #-}

-- | Complex numbers. The branch cuts are Kahan's, as in the Haskell Report.
module Data.Complex (Complex (..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate) where

infix 6 :+

data Complex a = !a :+ !a
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

realPart, imagPart :: Complex a -> a
realPart (x :+ _) = x
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius angle = radius * cos angle :+ radius * sin angle

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

-- | Scaling by a power of two is exact, so it changes a result only by avoiding overflow or underflow. Most numbers
-- are far from both, and skip it.
isModerate :: RealFloat a => a -> a -> Bool
isModerate x y = size > 1e-9 && size < 1e9
  where
    size = abs x + abs y
{-# INLINE isModerate #-}

magnitude, phase :: RealFloat a => Complex a -> a
magnitude (x :+ y)
  | isModerate x y = sqrt (x * x + y * y)
  | otherwise = scaleFloat scale (sqrt (square x + square y))
  where
    scale = max (exponent x) (exponent y)
    square part = let scaled = scaleFloat (negate scale) part in scaled * scaled
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x
{-# SPECIALISE magnitude :: Complex Double -> Double #-}

instance Applicative Complex where
  pure x = x :+ x
  (f :+ g) <*> (x :+ y) = f x :+ g y

instance Monad Complex where
  (x :+ y) >>= next = realPart (next x) :+ imagPart (next y)

instance RealFloat a => Num (Complex a) where
  {-# SPECIALISE instance Num (Complex Double) #-}
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate (a :+ b) = negate a :+ negate b
  abs z = magnitude z :+ 0
  signum z@(a :+ b) = if a == 0 && b == 0 then 0 :+ 0 else let size = magnitude z in a / size :+ b / size
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (a :+ b) / (c :+ d)
    | isModerate a b && isModerate c d = divideWith c d
    | otherwise = divideWith (scaleFloat scale c) (scaleFloat scale d)
    where
      scale = negate (max (exponent c) (exponent d))
      divideWith c' d' = let norm = c * c' + d * d' in (a * c' + b * d') / norm :+ (b * c' - a * d') / norm
  fromRational ratio = fromRational ratio :+ 0

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z
  base ** power@(x :+ _)
    | power == 0 = 1
    | base == 0 = limit (compare x 0)
    | any isInfinite base = limit (compare 0 x)
    | otherwise = exp (log base * power)
    where
      limit GT = 0
      limit LT = 1 / 0 :+ 0
      limit EQ = 0 / 0 :+ 0 / 0
  sqrt z@(x :+ y)
    | z == 0 = 0
    | x < 0 = smaller :+ signed larger
    | otherwise = larger :+ signed smaller
    where
      larger = sqrt ((magnitude z + abs x) / 2)
      smaller = abs y / (larger * 2)
      signed part = if y < 0 then negate part else part
  sin (x :+ y) = sin x * cosh y :+ cos x * sinh y
  cos (x :+ y) = cos x * cosh y :+ negate (sin x * sinh y)
  tan z = sin z / cos z
  sinh (x :+ y) = cos y * sinh x :+ sin y * cosh x
  cosh (x :+ y) = cos y * cosh x :+ sin y * sinh x
  tanh z = sinh z / cosh z
  asin z = overI (log (timesI z + sqrt (1 - z * z)))
  acos z = overI (log (z + timesI (sqrt (1 - z * z))))
  atan z@(x :+ y) = overI (log (((1 - y) :+ x) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = 0.5 * log ((1 + z) / (1 - z))

timesI, overI :: Num a => Complex a -> Complex a
timesI (x :+ y) = negate y :+ x
overI (x :+ y) = y :+ negate x
