{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}

-- | Lines and words.
module Whittle.List.Text (lines, unlines, words, unwords) where

import Whittle.Char (isSpace)
import Whittle.Kernel
import Whittle.List.Split

lines :: String -> [String]
lines [] = []
lines text = case splitLine text of (line, others) -> line : others

-- | The first line and the later ones. As lazy as `break`, and in bounded space, but with one pair for a whole chunk.
splitLine :: String -> (String, [String])
splitLine text = let (beyond, others) = skip chunkLength text in (copy chunkLength text beyond, others)
  where
    skip :: Int -> String -> (String, [String])
    skip 0 rest = splitLine rest
    skip _ [] = ([], [])
    skip count (char : rest) = if char == '\n' then ([], lines rest) else skip (count - 1) rest

    copy :: Int -> String -> String -> String
    copy 0 _ beyond = beyond
    copy count (char : rest) beyond | char /= '\n' = char : copy (count - 1) rest beyond
    copy _ _ _ = []

words :: String -> [String]
words [] = []
words (first : others) = if isSpace first then words others else (first : word others) : afterWord others
  where
    word (char : rest) | not (isSpace char) = char : word rest
    word _ = []
    afterWord [] = []
    afterWord (char : rest) = if isSpace char then words rest else afterWord rest

unlines, unwords :: [String] -> String
unlines [] = []
unlines (line : others) = go line others
  where
    go [] later = '\n' : unlines later
    go (char : rest) later = char : go rest later
unwords [] = []
unwords (first : others) = go first others
  where
    go (char : rest) later = char : go rest later
    go [] [] = []
    go [] (next : later) = ' ' : go next later
