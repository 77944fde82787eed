{-# LANGUAGE NoImplicitPrelude #-}

-- | The Prelude's input and output: the standard handles, and whole files.
module Whittle.IO.Text where

import Whittle.IO.Files
import Whittle.IO.Handle
import Whittle.IO.Input
import Whittle.IO.Output
import Whittle.Pure
import Whittle.Read

putChar :: Char -> IO ()
putChar char = hPutChar stdout char

putStr, putStrLn :: String -> IO ()
putStr text = hPutStr stdout text
putStrLn text = hPutStrLn stdout text
{-# NOINLINE putStr #-}
{-# NOINLINE putStrLn #-}

print :: Show a => a -> IO ()
print value = putStrLn (show value)
{-# INLINE print #-}

getChar :: IO Char
getChar = hGetChar stdin

getLine, getContents :: IO String
getLine = hGetLine stdin
getContents = hGetContents stdin

interact :: (String -> String) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)

readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents
{-# NOINLINE readFile #-}

writeFile, appendFile :: FilePath -> String -> IO ()
writeFile path text = withFile path WriteMode (\handle -> hPutStr handle text)
appendFile path text = withFile path AppendMode (\handle -> hPutStr handle text)
{-# NOINLINE writeFile #-}
{-# NOINLINE appendFile #-}

readIO :: Read a => String -> IO a
readIO text = either (\problem -> fail ("Prelude.readIO" ++ dropWhile (/= ':') problem)) pure (readEither text)
{-# NOINLINE readIO #-}

readLn :: Read a => IO a
readLn = getLine >>= readIO
