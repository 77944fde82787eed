{-# LANGUAGE BangPatterns #-}

-- | A document as a lazy tree of all its layouts, and the ways to join two. The design is that of Hughes, "The Design
-- of a Pretty-printing Library".
--
-- Every indentation is relative: after a `Piece`, to the end of that piece. So nothing is rewritten when text is put
-- in front of a document.
module Whittle.Pretty.Layouts where

data TextDetails = Chr !Char | Str String | PStr String
  deriving (Eq, Show)

data Layouts
  = Blank
  | Piece TextDetails !Int Layouts
  | NewLine Layouts
  | Indent !Int Layouts
  | -- | Both hold the same text, and the first line is longer in every layout on the left.
    Choice Layouts Layouts
  | Impossible

indent :: Int -> Layouts -> Layouts
indent !amount layouts = case layouts of
  Indent more rest -> indent (amount + more) rest
  Blank -> Blank
  Impossible -> Impossible
  _ -> if amount == 0 then layouts else Indent amount layouts

-- | For what continues a line, where indentation means nothing.
unindented :: Layouts -> Layouts
unindented (Indent _ rest) = unindented rest
unindented layouts = layouts

spacedIf :: Bool -> Layouts -> Layouts
spacedIf gap layouts = case unindented layouts of
  Blank -> Blank
  rest -> if gap then Piece (Chr ' ') 1 rest else rest

-- | Follows every layout to the end of its last line, or of its first, and goes on from there. `atEnd` and `atBreak`
-- are told how far the place that they are at lies to the right of the start.
extend :: (Int -> Layouts) -> (Int -> Layouts -> Layouts) -> Layouts -> Layouts
extend atEnd atBreak = go 0
  where
    go !column layouts = case layouts of
      Blank -> atEnd column
      Piece text size rest -> Piece text size (go (column + size) rest)
      NewLine rest -> atBreak column rest
      Indent amount rest -> Indent amount (go (column + amount) rest)
      Choice wide narrow -> Choice (go column wide) (go column narrow)
      Impossible -> Impossible
{-# INLINE extend #-}

-- | The flag asks for a space in between.
beside :: Bool -> Layouts -> Layouts -> Layouts
beside _ Blank right = right
beside gap left right = go left
  where
    go = extend (\_ -> spacedIf gap right) (\_ rest -> NewLine (go rest))

-- | The lower document, indented by an amount, starts a new line. Without the flag it goes on in the upper one's last
-- line, if that ends before its first starts.
above :: Bool -> Int -> Layouts -> Layouts -> Layouts
above _ amount Blank lower = indent amount lower
above forced amount upper lower =
  extend (\column -> below forced (amount - column) lower) (\column rest -> NewLine (above forced (amount - column) rest lower)) upper

below :: Bool -> Int -> Layouts -> Layouts
below _ !_ Blank = Blank
below forced amount (Indent more lower) = below forced (amount + more) lower
below forced amount lower
  | not forced && amount > 0 = Piece (Str (replicate amount ' ')) amount lower
  | otherwise = NewLine (indent amount lower)

-- | Only the layout that takes a single line, if there is one.
oneLine :: Layouts -> Layouts
oneLine layouts = case layouts of
  Piece text size rest -> Piece text size (oneLine rest)
  Indent amount rest -> Indent amount (oneLine rest)
  Choice wide _ -> oneLine wide
  NewLine _ -> Impossible
  _ -> layouts

stack :: [Layouts] -> Layouts
stack = foldr (above False 0) Blank

-- | All on one line, or each on its own.
allOrNone :: Bool -> [Layouts] -> Layouts
allOrNone _ [] = Blank
allOrNone gap (Blank : others) = allOrNone gap others
allOrNone gap (first : others) = extend atEnd atBreak first
  where
    atEnd column = case stack others of
      Blank -> Blank
      stacked -> Choice (oneLine (spacedIf gap (foldr (beside gap) Blank others))) (below False (negate column) stacked)
    atBreak column rest = NewLine (above False (negate column) rest (stack others))

-- | As many on each line as fit.
paragraph :: Bool -> [Layouts] -> Layouts
paragraph gap = from 0
  where
    -- The margin is where new lines start, from the start of the next item.
    from :: Int -> [Layouts] -> Layouts
    from !_ [] = Blank
    from margin (Blank : others) = indent margin (from 0 others)
    from margin (first : others) = extend (\column -> continue (margin - column) others) atBreak first
      where
        atBreak column rest = NewLine (above False (margin - column) rest (from 0 others))

    continue :: Int -> [Layouts] -> Layouts
    continue _ [] = Blank
    continue margin (Blank : others) = continue margin others
    continue margin items@(next : others) = Choice
      (spacedIf gap (from (margin - fromEnum gap) (unindented (oneLine next) : others)))
      (below False margin (from 0 items))
