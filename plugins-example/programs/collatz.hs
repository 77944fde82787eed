-- | The longest Collatz chain below a bound, with a trace left in from debugging.
module Main (main) where

import Debug.Trace (trace)
import System.Environment (getArgs)

chainLength :: Int -> Int
chainLength 1 = 1
chainLength n = 1 + chainLength (trace ("at " ++ show n) next)
  where
    next = if even n then n `quot` 2 else 3 * n + 1

main :: IO ()
main = do
  arguments <- getArgs
  let bound = read (head (arguments ++ ["30"]))
  print (maximum (map chainLength [1 .. bound]))
