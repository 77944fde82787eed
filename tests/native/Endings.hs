-- | Each argument names one way for a program to end, or a workload for the collector.
module Main (main) where

import Control.Exception
import Control.Monad
import Data.Array
import Data.IORef
import qualified Data.Map as Map
import System.Environment
import System.IO

main :: IO ()
main = do
  [mode, size] <- getArgs
  let n = read size :: Int
  case mode of
    "stack" -> print (depth n)
    "stack-caught" -> replicateM_ 2 (report (depth n)) >> report (depth 10)
    "heap" -> let xs = [1 .. toInteger n] in print (sum xs + toInteger (length xs))
    "integer" -> print (iterate (\x -> x * x) (3 :: Integer) !! n `mod` 10)
    "loop" -> let x = x + n in print x
    "pipe" -> mapM_ print [1 .. n]
    "busy" -> interruptible' (print (length (show (product [1 .. toInteger n]))))
    "spin" -> interruptible' (print (spin 1))
    "caf" -> print (sum (take n naturals)) >> print (length (show n))
    _ -> work n

report :: Int -> IO ()
report value = try (evaluate value) >>= either (\e -> print (e :: AsyncException)) print

interruptible' :: IO () -> IO ()
interruptible' action = (putStrLn "ready" >> hFlush stdout >> action) `finally` putStrLn "cleaned up"

depth :: Int -> Int
depth 0 = 0
depth n = 1 + depth (n - 1)

-- | Allocates nothing, and never ends.
spin :: Int -> Int
spin n = if n == 0 then 0 else spin (n `mod` 7 + 1)

naturals :: [Integer]
naturals = iterate (+ 1) 1
{-# NOINLINE naturals #-}

work :: Int -> IO ()
work n = do
  cell <- newIORef Map.empty
  forM_ [1 .. n] $ \key -> modifyIORef cell (Map.insertWith (++) (key `mod` 7) (show (2 ^ key :: Integer)))
  let table = listArray (0, n) [if i < 2 then toInteger i else table ! (i - 1) + table ! (i - 2) | i <- [0 .. n]]
      (evens, odds) = unzip [(2 * i, fromIntegral i / 3e30 :: Double) | i <- [1 .. n]]
  lengths <- Map.elems . Map.map length <$> readIORef cell
  caught <- try (evaluate (foldr (\i rest -> i + rest) (throw Overflow) evens))
  print (lengths, table ! n, sum odds > 0, caught :: Either ArithException Int)
