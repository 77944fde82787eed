{-# LANGUAGE NoImplicitPrelude #-}

-- | Characters as they are written in literals.
module Whittle.Show.Characters (showLitChar, showLitString, controlNames) where

import Whittle.Char
import Whittle.Kernel
import Whittle.List
import Whittle.Show.Numbers

-- | The escapes for the codes from 0 to 32.
controlNames :: [String]
controlNames = words
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"

showLitChar :: Char -> String -> String
showLitChar char rest
  | char > '\DEL' = '\\' : showInt (ord char) (separateFrom isDigit)
  | char == '\DEL' = "\\DEL" ++ rest
  | char == '\\' = '\\' : '\\' : rest
  | char >= ' ' = char : rest
  | char >= '\a' && char <= '\r' = '\\' : "abtnvfr" !! (ord char - ord '\a') : rest
  | char == '\SO' = "\\SO" ++ separateFrom (== 'H')
  | otherwise = '\\' : controlNames !! ord char ++ rest
  where
    separateFrom continuesEscape = case rest of
      next : _ | continuesEscape next -> '\\' : '&' : rest
      _ -> rest

showLitString :: String -> String -> String
showLitString [] rest = rest
showLitString (char : others) rest
  | char == '"' = '\\' : '"' : showLitString others rest
  | otherwise = showLitChar char (showLitString others rest)
