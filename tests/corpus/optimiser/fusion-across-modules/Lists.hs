module Lists (digest, squares) where

import Data.List (foldl')

digest :: [Int] -> Int
digest = foldl' (\total x -> total * 31 + x) 0

squares :: Int -> [Int]
squares n = [i * i | i <- [1 .. n]]
