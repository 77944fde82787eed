{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | What the program was started with.
module Whittle.Arguments (commandLine, environment, getProgName) where

import GHC.Prim
import Whittle.IO.Bytes
import Whittle.IO.Utf8
import Whittle.Pure
import Whittle.ST

-- | The program's name and its arguments.
commandLine :: IORef [String]
commandLine = unsafePerformIO (givingBytes (\s -> programArguments# s) >>= entries >>= newIORef)
{-# NOINLINE commandLine #-}

environment :: IORef [(String, String)]
environment = unsafePerformIO (givingBytes (\s -> programEnvironment# s) >>= entries >>= newIORef . map assignment)
  where
    assignment entry = fmap (drop 1) (break (== '=') entry)
{-# NOINLINE environment #-}

entries :: Bytes -> IO [String]
entries bytes = split <$> decodeLoosely bytes
  where
    split [] = []
    split text = case break (== '\0') text of (entry, rest) -> entry : split (drop 1 rest)

getProgName :: IO String
getProgName = reverse . takeWhile (/= '/') . reverse . concat . take 1 <$> readIORef commandLine
