(** local-groups. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Distance Erasures LocalGroups.
From Certify.Proofs Require Import Distance ErasuresMatchings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Groups.
Variables (F : fieldType) (r N : nat) (H : 'M[F]_(r, N)).
Variables (B : finType) (group : 'I_N -> B) (local : B -> {set 'I_r}) (global : {set 'I_r}).
Hypothesis shape : has_local_groups H group local global.
Implicit Types (S T : {set 'I_N}).
Local Notation part := (part_in group).
Local Notation excess := (excess group local).

Lemma allowed_excess S : allowed_by_checks H S -> (excess S <= #|global|)%N.
Proof.
case: shape => _ cover _ _ /existsP[P /andP[matched /eqP<-]].
have [nonzero _ _] := matchingP _ _ matched.
have fits (Q : {set 'I_r * 'I_N}) (R : {set 'I_r}) :
    (forall e, e \in Q -> e \in P /\ e.1 \in R) -> (#|Q| <= #|R|)%N.
  move=> inside; rewrite -(@card_in_imset _ _ fst).
    by apply/subset_leq_card/subsetP=> _ /imsetP[e /inside[_ ?] ->].
  by move=> e e' /inside[eP _] /inside[eP' _]; apply: (matching_row_inj matched).
apply: leq_trans (fits [set e in P | e.1 \in global] _ _); last by move=> e /setIdP.
rewrite -sum1_card (partition_big (fun e => group e.2) predT) //=; apply: leq_sum => g _.
rewrite sum1dep_card leq_subLR; set Q := finset _.
pose Q' := [set e in P | e.1 \in local g].
apply: (@leq_trans #|[set e.2 | e in Q' :|: Q]|).
  apply/subset_leq_card/subsetP=> j /setIdP[/matched_columnsP[i ij] /eqP jg].
  apply/imsetP; exists (i, j) => //; rewrite !inE ij /= jg eqxx andbT -jg.
  by case: (cover i j (nonzero _ _ ij)) => ->; rewrite ?orbT.
apply: leq_trans (leq_imset_card _ _) _; apply: leq_trans (leq_card_setU _ _) _.
by rewrite leq_add2r; apply: fits => e /setIdP.
Qed.

Lemma excess_with j T : j \notin T ->
  excess (j |: T) = (excess T + (#|local (group j)| <= #|part (group j) T|))%N.
Proof.
move=> jT; rewrite /LocalGroups.excess (bigD1 (group j)) // [in RHS](bigD1 (group j)) //=.
rewrite [RHS]addnAC; congr (_ + _)%N.
  have -> : part (group j) (j |: T) = j |: part (group j) T.
    by apply/setP=> l; rewrite !inE; case: (l =P j) => // ->; rewrite eqxx.
  rewrite cardsU1 inE (negPf jT) /=; move: #|part _ _| #|local _| => a b.
  by case: leqP => /=; nlia.
apply: eq_bigr => g gj; congr (_ - _)%N; apply: eq_card => l; rewrite !inE.
by case: (l =P j) => // ->; rewrite eq_sym (negPf gj) !andbF.
Qed.

Lemma fill_up S : (excess S <= #|global|)%N ->
  exists2 T : {set 'I_N}, S \subset T & is_full group local global T.
Proof.
case: shape => _ _ wide _ small.
have [T /maxsetP[below largest] ST] := @maxset_exists _ (fun T => excess T <= #|global|)%N S small.
have stuck j : j \notin T -> (#|local (group j)| <= #|part (group j) T|)%N /\ excess T = #|global|.
  move=> jT; have : ~~ (excess (j |: T) <= #|global|)%N.
    by apply: contra jT => /largest/(_ (subsetUr _ _)) <-; rewrite setU11.
  rewrite excess_with //; case: (#|local _| <= _)%N; last by rewrite addn0 below.
  by rewrite addn1 -leqNgt => above; split=> //; apply/eqP; rewrite eqn_leq below.
exists T => //; split=> [g|].
  case: (boolP (part g setT \subset part g T)) => [/subset_leq_card|/subsetPn[j]].
    exact: leq_trans.
  by rewrite !inE /= => /eqP<-; rewrite eqxx andbT => /stuck[].
case: (boolP (setT \subset T)) => [|/subsetPn[j _ /stuck[_ <-]]].
  by rewrite subTset => /eqP<-; apply/esym/minn_idPr.
apply/esym/minn_idPl/leq_sum=> g _; apply/leq_sub2r/subset_leq_card/subsetP=> l.
by rewrite !inE => /andP[].
Qed.

Lemma row_times_sum i T a (c : 'I_N -> 'rV[F]_N) :
  row_times H i (\sum_(j in T) a j *: c j) = \sum_(j in T) a j * row_times H i (c j).
Proof.
rewrite /row_times; under eq_bigr do rewrite summxE mulr_sumr.
rewrite exchange_big; apply: eq_bigr => j _; rewrite mulr_sumr.
by apply: eq_bigr => l _; rewrite mxE mulrCA.
Qed.

Lemma head_is_mended head (y : 'rV[F]_N) : (forall g, #|part g head| = #|local g|) ->
  (forall l, l \notin head -> y 0 l = 0) ->
  (forall g i, i \in local g -> row_times H i y = 0) -> y = 0.
Proof.
case: shape => inside _ _ mds sizes off passes; apply/rowP=> j.
pose z := \row_l (if group l == group j then y 0 l else 0).
suff /rowP/(_ j) : z = 0 by rewrite !mxE eqxx.
apply: (mds (group j) head) => // [|i ig].
  by apply/placesP=> l; rewrite inE mxE; case: ifP => // _; rewrite andbT => /off.
rewrite -[RHS](passes _ _ ig); apply: eq_bigr => l _; rewrite mxE.
by case: (eqVneq (H i l) 0) => [->|/(inside _ _ _ ig)->]; rewrite ?mul0r ?eqxx.
Qed.

Lemma told_apart T head c : tells_apart H group local global T head c -> independent H T.
Proof.
case=> sizes passes unit apart; apply/independentP=> x null /placesP off.
have checks i : row_times H i x = 0.
  move/colP/(_ i): null; rewrite !mxE => zero.
  by rewrite -[RHS]zero; apply: eq_bigr => l _; rewrite mxE.
have sum : x = \sum_(j in T :\: head) x 0 j *: c j.
  apply/subr0_eq/(head_is_mended sizes) => [l lh|g i ig].
    rewrite !mxE summxE; under eq_bigr => j jT do rewrite mxE unit //.
    case: (boolP (l \in T)) => lT.
      rewrite (bigD1 l) /= ?inE ?lh // eqxx mulr1 big1 ?addr0 ?subrr //.
      by move=> j /andP[_ /negPf->]; rewrite mulr0.
    rewrite off // big1 ?subrr // => j _.
    by case: eqP => [->|_]; rewrite ?mulr0 // off ?mul0r.
  have minus u v : row_times H i (u - v) = row_times H i u - row_times H i v.
    by rewrite -sumrB; apply: eq_bigr => l _; rewrite !mxE mulrBr.
  by rewrite minus checks row_times_sum big1 ?subrr // => j jT; rewrite (passes j g) ?mulr0.
rewrite sum big1 // => j jT; rewrite (apart (x 0)) ?scale0r // => i _.
by rewrite -row_times_sum -sum.
Qed.
End Groups.

Theorem local_groups : local_groups_statement.
Proof.
move=> F r N H B group local global shape.
have fill S allowed := fill_up shape (@allowed_excess _ _ _ _ _ _ _ _ shape S allowed).
split=> // test S /fill[T ST /test[head [c apart]]].
exact: independent_subset ST (told_apart shape apart).
Qed.
