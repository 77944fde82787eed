Sign out or review? A Bayesian decision for a cell specimen
===========================================================

A scanner finds the objects on a slide, and a classifier gives each a probability of being abnormal. No single object
settles anything, since the classifier makes mistakes and a slide has many objects. This program weighs them all, and
decides whether the specimen can be signed out as normal or has to be reviewed by a person. Every figure in it is made
up: it is an example of Haskell, not a medical device.

> module Main (main) where
>
> import Data.List (foldl')
> import Numeric (log1p)
> import Text.Printf (printf)

Numbers that do not underflow
-----------------------------

The likelihood of a specimen is a product with one factor for each object, and thousands of factors leave the range of
a Double. So a weight is kept as its logarithm. Products become sums, and a sum factors out its larger term.

> newtype Weight = Weight {logarithm :: Double}
>   deriving (Eq, Ord)
>
> weight :: Double -> Weight
> weight = Weight . log
>
> plain :: Weight -> Double
> plain = exp . logarithm
>
> instance Num Weight where
>   Weight a * Weight b = Weight (a + b)
>   x + y
>     | smaller == 0 = larger
>     | otherwise = larger * Weight (log1p (plain (smaller / larger)))
>     where (smaller, larger) = (min x y, max x y)
>   x - y
>     | y > x = error "a weight cannot be negative"
>     | y == 0 = x
>     | otherwise = x * Weight (log1p (negate (plain (y / x))))
>   abs = id
>   signum x = if x == 0 then 0 else 1
>   fromInteger = weight . fromInteger
>
> instance Fractional Weight where
>   Weight a / Weight b = Weight (a - b)
>   fromRational = weight . fromRational

The model
---------

A normal specimen has no abnormal objects. In an abnormal one, some share of the objects is abnormal. That share is not
known, and has a beta prior: usually a few percent, and sometimes much more. The density is left unnormalised here, and
is divided by its own integral below.

> prevalence :: Weight
> prevalence = 0.05
>
> priorDensity :: Double -> Weight
> priorDensity share = weight share ^ (alpha - 1) * weight (1 - share) ^ (beta - 1)
>   where (alpha, beta) = (2, 30) :: (Int, Int)

The classifier was trained on equally many objects of each class. So its probability p for an object is proportional
to the likelihood of that object if it is abnormal, and 1 - p to the likelihood if it is normal. A specimen is given as
a histogram: each probability, with the number of objects that got it.

> type Specimen = [(Double, Int)]
>
> likelihood :: Specimen -> Double -> Weight
> likelihood specimen share = product [weight (share * p + (1 - share) * (1 - p)) ^ count | (p, count) <- specimen]

The evidence for "abnormal" is that likelihood, averaged over the prior. Simpson's rule does the integral over the
shares from 0 to 1, with an even number of steps.

> integral :: (Double -> Weight) -> Weight
> integral f = foldl' (+) 0 [coefficient i * f (fromIntegral i / fromIntegral steps) | i <- [0 .. steps]] / fromIntegral (3 * steps)
>   where
>     steps = 2000 :: Int
>     coefficient i
>       | i == 0 || i == steps = 1
>       | odd i = 4
>       | otherwise = 2
>
> posterior :: Specimen -> Double
> posterior specimen = plain (abnormal / (abnormal + normal))
>   where
>     abnormal = prevalence * integral (\share -> priorDensity share * likelihood specimen share) / integral priorDensity
>     normal = (1 - prevalence) * likelihood specimen 0

The decision
------------

A specimen that is signed out is a false negative with exactly its posterior probability. So a limit on that posterior
is a limit on the rate of false negatives among all that are signed out.

> data Decision = SignOut | Review
>   deriving (Eq, Show)
>
> falseNegativeLimit :: Double
> falseNegativeLimit = 0.002
>
> decide :: Specimen -> Decision
> decide specimen = if posterior specimen <= falseNegativeLimit then SignOut else Review

The table shows the posterior by the counts of objects that look abnormal (p = 0.98) and that look normal (p = 0.02).
A few alarming objects among very many are what the classifier's own mistakes would produce, and are signed out.

> counted :: Int -> Int -> Specimen
> counted abnormal normal = [(0.98, abnormal), (0.02, normal)]
>
> main :: IO ()
> main = do
>   printf "Posterior probability of an abnormal specimen; * marks review (above %.3f)\n\n" falseNegativeLimit
>   putStrLn ("abnormal \\ normal" ++ concatMap (printf "%9d ") normalCounts)
>   mapM_ row [0, 1, 2, 4, 8, 16, 32, 64]
>   putStrLn ""
>   report "clean" [(0.01, 1800), (0.1, 150), (0.4, 12)]
>   report "sparse" [(0.01, 40), (0.3, 5)]
>   report "suspicious" [(0.01, 900), (0.5, 60), (0.995, 25)]
>   where
>     normalCounts = [10, 50, 200, 1000, 5000] :: [Int]
>     row abnormal = putStrLn (printf "%17d" abnormal ++ concatMap (cell . counted abnormal) normalCounts)
>     cell specimen = printf "%9.5f%c" (posterior specimen) (if decide specimen == Review then '*' else ' ')
>
> report :: String -> Specimen -> IO ()
> report name specimen =
>   printf "%-10s %5d objects, posterior %.5f: %s\n" name (sum (map snd specimen)) (posterior specimen) (show (decide specimen))
