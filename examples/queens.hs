-- | Counts the ways to place n queens on an n by n board so that none attacks another, and draws the first.
module Main (main) where

import System.Environment (getArgs)
import System.Exit (die)
import Text.Read (readMaybe)

-- | The column of the queen in each row so far, the latest first.
type Placement = [Int]

placements :: Int -> [Placement]
placements size = fill size
  where
    fill :: Int -> [Placement]
    fill 0 = [[]]
    fill rows = [column : earlier | earlier <- fill (rows - 1), column <- [1 .. size], safe column earlier]

safe :: Int -> Placement -> Bool
safe column earlier = and [column /= other && abs (column - other) /= distance | (other, distance) <- zip earlier [1 ..]]

draw :: Int -> Placement -> String
draw size placement = unlines [unwords [if column == queen then "Q" else "." | column <- [1 .. size]] | queen <- placement]

solve :: Int -> IO ()
solve size = case placements size of
  [] -> putStrLn ("There is no way to place " ++ show size ++ " queens.")
  first : others -> do
    putStr (draw size first)
    putStrLn (show (1 + length others) ++ " ways to place " ++ show size ++ " queens.")

main :: IO ()
main = do
  arguments <- getArgs
  case map readMaybe arguments of
    [] -> solve 8
    [Just size] | size > 0 -> solve size
    _ -> die "usage: queens [SIZE]"
