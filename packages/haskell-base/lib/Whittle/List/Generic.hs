-- | List functions with counts of any integral type.
module Whittle.List.Generic where

-- | Lazy, for the sake of lazy numbers. At the machine's types it is `length`.
genericLength :: Num i => [a] -> i
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

{-# RULES
"genericLength/Int" forall xs. genericLength xs = length xs
"genericLength/Integer" forall xs. genericLength xs = toInteger (length xs)
"genericLength/Double" forall xs. genericLength xs = fromIntegral (length xs) :: Double
  #-}

genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericTake count list | count > 0, x : xs <- list = x : genericTake (count - 1) xs
genericTake _ _ = []
genericDrop count list | count > 0, _ : xs <- list = genericDrop (count - 1) xs
genericDrop _ list = list

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt count list | count > 0, x : xs <- list = let (front, back) = genericSplitAt (count - 1) xs in (x : front, back)
genericSplitAt _ list = ([], list)

genericIndex :: Integral i => [a] -> i -> a
genericIndex list position
  | position < 0 = error "List.genericIndex: negative argument."
  | x : _ <- genericDrop position list = x
  | otherwise = error "List.genericIndex: index too large."

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate count x = genericTake count (repeat x)
