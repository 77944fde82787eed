module Main (main) where

import System.Environment

fib :: Int -> Int
fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)

build :: Int -> [Int]
build 0 = []
build n = n : build (n - 1)

walk :: [Int] -> Int
walk [] = error "the end"
walk (x : rest) = if x == 1 then leaf x else 1 + walk rest

leaf :: Int -> Int
leaf n = fib (n + 9)
{-# NOINLINE leaf #-}

main :: IO ()
main = do
  [size] <- map read <$> getArgs
  print (fib 20)
  print ({-# SCC "the \"walk\"" #-} sum (map walk [build size, build 5]))
